// Records the engine's answer to each conversion of a verdict or an example that has no error finding.
// Texts that it has already answered are not sent again, unless --all is given.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { ask, type Question } from "./ask.js";
import {
  type Answer,
  answerKey,
  ANSWERS_FILE,
  convertCase,
  exampleCases,
  hasFixture,
  readAnswers,
  verdictCases,
} from "./cases.js";
import { disagreements } from "./disagreements.js";
import { withServer } from "./server.js";

const { values: flags } = parseArgs({ options: { all: { type: "boolean", default: false } } });
const cases = [...verdictCases(), ...exampleCases()];

function questionsByKey(): Map<string, Question> {
  const questions = new Map<string, Question>();
  for (const subject of cases) {
    const fixture = hasFixture(subject);
    for (const { sql, errors } of convertCase(subject)) {
      if (errors.length === 0) questions.set(answerKey(fixture, sql), { fixture, sql });
    }
  }
  return questions;
}

await withServer(async (server) => {
  const questions = questionsByKey();
  const answers = flags.all ? new Map<string, Answer>() : readAnswers();
  const open = [...questions].filter(([key]) => !answers.has(key)).map(([, question]) => question);
  for (const answer of await ask(server, open)) answers.set(answerKey(answer.fixture, answer.sql), answer);
  writeFileSync(ANSWERS_FILE, [...questions.keys()].map((key) => `${JSON.stringify(answers.get(key))}\n`).join(""));

  const failing = cases
    .map((subject) => ({ subject, faults: disagreements(subject, answers) }))
    .filter(({ faults }) => faults.length > 0);
  for (const { subject, faults } of failing) {
    console.log([`${subject.name}: ${subject.oracle.replace(/\s+/g, " ")}`, ...faults].join("\n    "));
  }
  console.log(
    `${questions.size} answers, ${open.length} of them new; ${failing.length} of ${cases.length} cases disagree.`,
  );
  if (failing.length > 0) process.exitCode = 1;
});
