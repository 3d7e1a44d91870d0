import type { Rule } from "../../src/rule/index.js";
import bindVariable from "./bind_variable.js";
import floatLiteral from "./float_literal.js";
import lineContinuation from "./line_continuation.js";
import nestedComment from "./nested_comment.js";
import operatorSpelling from "./operator_spelling.js";
import optimizerHint from "./optimizer_hint.js";
import qQuotedString from "./q_quoted_string.js";
import slashLineInBlock from "./slash_line_in_block.js";
import sqlplusUnsupportedCommand from "./sqlplus_unsupported_command.js";
import statementTerminator from "./statement_terminator.js";
import unusualCharacter from "./unusual_character.js";

export default [
  sqlplusUnsupportedCommand,
  bindVariable,
  floatLiteral,
  lineContinuation,
  nestedComment,
  operatorSpelling,
  optimizerHint,
  qQuotedString,
  slashLineInBlock,
  statementTerminator,
  unusualCharacter,
] satisfies Rule[];
