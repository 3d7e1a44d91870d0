// The library. What is exported here is a promise of compatibility; docs/library.md describes it.
export { loadConfig, type RuleInfo, rules } from "./api/describe.js";
export { check, type CheckOptions, fix, type FixOptions, type FixResult } from "./api/files.js";
export { parse, type ParsedNode, type ParsedScript } from "./api/parse.js";
export { formatReport, type Report, report, type ReportFormat, type ReportOptions } from "./api/report.js";
export { type FormatOptions, formatResult, type Result } from "./api/results.js";
export { checkText, fixText, type FixTextResult, type TextOptions } from "./api/text.js";
export { verify, type VerifyOptions, type VerifyResult } from "./api/verify.js";
export type { Config } from "./config/config.js";
export type { Output } from "./engine/fix.js";
export type { Summary } from "./engine/result.js";
export { UsageError } from "./files/errors.js";
export type { Finding, Level } from "./finding.js";
export type { Format } from "./report/index.js";
