import fc from "fast-check";
import { expect, it } from "vitest";
import { scriptOf } from "../../src/verify/load.js";
import { readMessages } from "../../src/verify/server-errors.js";
import { readStatements } from "../../src/verify/statements.js";

const sent = (text: string) => scriptOf({ statements: readStatements(text) });

it("lets no backslash through, whatever stands around it", () => {
  const piece = fc.constantFrom(
    "\\",
    "\\! a",
    "'",
    '"',
    "q'[",
    "$$",
    "/*",
    "*/",
    "--",
    ";",
    "\n",
    "\n/\n",
    "BEGIN ",
    "SELECT 1",
  );
  fc.assert(fc.property(fc.array(piece, { maxLength: 15 }), (pieces) => !sent(pieces.join("")).includes("\\")));
});

it("encodes the whole of a statement with a backslash", () => {
  const hex = /'([\da-f]+)', 'hex'/.exec(sent("SELECT '数\\' FROM t;"))![1]!;
  expect(Buffer.from(hex, "hex").toString()).toBe("SELECT '数\\' FROM t");
});

it("leaves out gsql's commands, and all that follows \\q", () => {
  expect(sent("\\i other.sql\nDELETE FROM a;\n\\q\nDELETE FROM b;\n")).toBe("DELETE FROM a;\n");
});

it.each([
  ["on a line of its own", "ERROR:  \nGAUSS-10642: division by zero\nSQLSTATE: 22012\n"],
  ["before the message", "ERROR:  22012: division by zero\n"],
])("reads an error with its SQLSTATE %s", (_, text) => {
  expect(readMessages(`gsql:ab-7.sql:3: ${text}`, "ab-")).toMatchObject([
    { script: "7", line: 3, severity: "ERROR", sqlstate: "22012", message: "division by zero" },
  ]);
});

it("counts a Chinese character as two columns before the caret", () => {
  const [message] = readMessages(`gsql:ab-0.sql:1: ERROR:  x\nLINE 1: '数据', b\n${" ".repeat(16)}^\n`, "ab-");
  expect(message?.excerpt).toEqual({ before: "'数据', ", after: "b" });
});
