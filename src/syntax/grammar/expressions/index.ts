export { parseArguments } from "./calls.js";
export { parseExpression, parseValue } from "./operators.js";
export { parsePostfixExpression } from "./postfix.js";
export { parseCaseChoice } from "./case.js";
