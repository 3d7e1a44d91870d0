import { describe, expect, it } from "vitest";
import { answerKey, exampleCases, readAnswers, verdictCases } from "../../scripts/engine/cases.js";
import { disagreements } from "../../scripts/engine/disagreements.js";

const answers = readAnswers();

describe("agrees with openGauss", () => {
  it.each([...verdictCases(), ...exampleCases()])("on $name", (subject) => {
    expect(disagreements(subject, answers), subject.oracle).toEqual([]);
  });
});

describe("the comparison notices", () => {
  const subject = { name: "", oracle: "DELETE FROM t;", accepted: true };

  it("a conversion that is not recorded", () => {
    expect(disagreements(subject, new Map())[0]).toContain("npm run engine:record");
  });

  it("a refusal with no error finding", () => {
    const answer = { fixture: true, sql: subject.oracle, refusals: [{ sqlstate: "42601", message: "no" }] };
    expect(disagreements(subject, new Map([[answerKey(true, answer.sql), answer]]))[0]).toContain("42601");
  });

  it("an error finding in an accepted script", () => {
    expect(disagreements({ ...subject, oracle: "SELECT FROM t;" }, answers)[0]).toContain("parse_error");
  });
});
