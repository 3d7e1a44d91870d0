import type { Rule } from "../../src/rule/index.js";
import alterSession from "./alter_session.js";
import bindVariable from "./bind_variable.js";
import blockStart from "./block_start.js";
import commentAfterKeyword from "./comment_after_keyword.js";
import databaseLink from "./database_link.js";
import floatLiteral from "./float_literal.js";
import foreignCode from "./foreign_code.js";
import lineContinuation from "./line_continuation.js";
import maintenanceStatement from "./maintenance_statement.js";
import nestedComment from "./nested_comment.js";
import operatorSpelling from "./operator_spelling.js";
import optimizerHint from "./optimizer_hint.js";
import oracleOnlyStatement from "./oracle_only_statement.js";
import qQuotedString from "./q_quoted_string.js";
import rollbackAfterDdl from "./rollback_after_ddl.js";
import scriptTransaction from "./script_transaction.js";
import sessionSemantics from "./session_semantics.js";
import slashLineInBlock from "./slash_line_in_block.js";
import sqlplusUnsupportedCommand from "./sqlplus_unsupported_command.js";
import statementTerminator from "./statement_terminator.js";
import transactionSyntax from "./transaction_syntax.js";
import unusualCharacter from "./unusual_character.js";

export default [
  sqlplusUnsupportedCommand,
  alterSession,
  bindVariable,
  blockStart,
  commentAfterKeyword,
  databaseLink,
  floatLiteral,
  foreignCode,
  lineContinuation,
  maintenanceStatement,
  nestedComment,
  operatorSpelling,
  optimizerHint,
  oracleOnlyStatement,
  qQuotedString,
  rollbackAfterDdl,
  scriptTransaction,
  sessionSemantics,
  slashLineInBlock,
  statementTerminator,
  transactionSyntax,
  unusualCharacter,
] satisfies Rule[];
