import type { Rule } from "../../src/rule/index.js";
import conditionalCompilation from "./conditional_compilation.js";
import predefinedException from "./predefined_exception.js";
import raiseApplicationError from "./raise_application_error.js";
import reverseLoop from "./reverse_loop.js";
import sqlcode from "./sqlcode.js";
import userException from "./user_exception.js";

export default [
  conditionalCompilation,
  predefinedException,
  raiseApplicationError,
  reverseLoop,
  sqlcode,
  userException,
] satisfies Rule[];
