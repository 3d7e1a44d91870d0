import type { Rule } from "../../../src/rule/index.js";
import type { LintOptions } from "../../support/lint.js";
import { lintProject } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { convertSoundly } from "../../support/rule-tester.js";
import packages from "../../../rules/packages/index.js";

export const specification = (members: string, name = "k") => `CREATE PACKAGE ${name} AS ${members} END ${name};\n/\n`;
export const body = (members: string, name = "k") => `CREATE PACKAGE BODY ${name} AS ${members} END ${name};\n/\n`;
export const comment = (rule: Rule, text: string) => `/* gaussdb-lint ${rule.id}: ${text} */`;

/** Converts a project with this family's rules. `code` is a file without the rules' comments, on one line. */
export function convertProject(files: Record<string, string>, options: LintOptions) {
  const settings = { rules: packages, ...options };
  convertSoundly(files, settings);
  const results = lintProject(files, settings);
  const errors = Object.values(results)
    .flatMap(({ findings }) => findings)
    .filter(({ level }) => level === "error");
  const converted = (path: string) => results[path]!.converted;
  const code = (path: string) =>
    converted(path)
      .replace(/\/\* gaussdb-lint [^]*?\*\//g, "")
      .replace(/\s+/g, " ")
      .trim();
  return { errors, converted, code };
}

const ROUTINE =
  /^\s*(CREATE OR REPLACE (?:FUNCTION|PROCEDURE)) ([\w$.]+) ?(\([^]*?\))? ?(?:RETURN ([\w$.]+))?[\w ]*?\bIS\b([^]*?)\n\/$/gm;

/** Runs converted routines on PostgreSQL, which spells their headings differently and wants their bodies quoted. */
export function runRoutines(script: string) {
  const portable = script.replace(
    ROUTINE,
    (_, head: string, name: string, parameters = "()", result: string | undefined, block: string) =>
      `${head} ${name}${parameters.replaceAll(":=", "DEFAULT")} ${result ? `RETURNS ${result}` : ""}
       LANGUAGE plpgsql AS $body$ DECLARE ${block.replace(/END [\w$]+;$/, "END;")} $body$;`,
  );
  return runOnPostgres(portable);
}
