import { report, type ReportOptions } from "../../src/api/report.js";
import { type Files, Sandbox } from "../support/sandbox.js";

/** A table of each status, on distributed GaussDB. */
export const READY = "CREATE TABLE plain (id NUMBER(9));\n";
export const AUTOMATIC = "CREATE TABLE stored (id NUMBER(9)) NOLOGGING;\n";
export const LOSSY = "CREATE TABLE memo (id NUMBER(9), body LONG);\n";
export const MANUAL = "CREATE TABLE shape (id NUMBER(9), outline SDO_GEOMETRY);\n";
export const ONE_OF_EACH = READY + AUTOMATIC + LOSSY + MANUAL;

export const PARENT = "CREATE TABLE parent (id NUMBER(9) PRIMARY KEY);\n";

/** Blocked by its foreign key on distributed GaussDB only. */
export function child(name: string, more = "") {
  return `CREATE TABLE ${name} (id NUMBER(9) REFERENCES parent (id)${more});\n`;
}

export function times(count: number, make: (index: number) => string) {
  return Array.from({ length: count }, (_, index) => make(index)).join("");
}

export function reportOn(files: Files | string, options: ReportOptions = {}) {
  const sandbox = new Sandbox(typeof files === "string" ? { "a.sql": files } : files);
  return report({ cwd: sandbox.root, compare: false, ...options });
}
