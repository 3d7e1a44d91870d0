#!/usr/bin/env node
// Stands in for gsql. It logs each call to $FAKE_GSQL_LOG, and answers as $FAKE_GSQL_PLAN says; see fake-client.ts.
import { appendFileSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";

const args = process.argv.slice(2);
const { FAKE_GSQL_LOG: log, FAKE_GSQL_PLAN: plan, ...env } = process.env;
const { answers = [], failure, spoilsSession } = JSON.parse(plan);
const main = args[args.indexOf("-f") + 1];
const folder = dirname(main);
const commands = readFileSync(main, "utf8");
const files = [...commands.matchAll(/^\\ir (\w+-\d+\.sql)$/gm)].map(([, name]) => join(folder, name));
const scripts = files.map((file) => readFileSync(file, "utf8"));
const calls = readFileSync(log, "utf8").split("\n").filter(Boolean);
let seen = calls.flatMap((call) => JSON.parse(call).scripts).join("");
const call = {
  args,
  env,
  stdin: readFileSync(0, "utf8"),
  folder,
  mode: statSync(folder).mode & 0o777,
  commands,
  scripts,
};
appendFileSync(log, `${JSON.stringify(call)}\n`);

if (failure && (!failure.whileLoading || scripts.length > 0)) {
  process.stderr.write(failure.says.replace("FILE", files[0]));
  process.exit(failure.status);
}
scripts.forEach((script, index) => {
  script.split("\n").forEach((line, lineIndex) => {
    const answer = answers.find(({ on, until }) => line.includes(on) && !(until && seen.includes(until)));
    if (answer) process.stderr.write(`gsql:${files[index]}:${lineIndex + 1}: ${answer.says}\n`);
    seen += line;
  });
  if (!spoilsSession || !script.includes(spoilsSession)) return;
  const resets = commands.split("\n").flatMap((line, lineIndex) => (line.startsWith("RESET") ? [lineIndex + 1] : []));
  process.stderr.write(`gsql:${main}:${resets[index]}: ERROR:  cannot set parameter\nSQLSTATE: 42501\n`);
  process.exit(3);
});
process.stdout.write(`${/^\\echo (.*)/m.exec(commands)[1]}\n`);
