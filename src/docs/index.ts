export { type DocsOptions, explain } from "./explain.js";
export { listRules } from "./list-rules.js";
