import { expect, it } from "vitest";
import { CliProject } from "../support/cli.js";

it("removes two words that share the blank between them at the start of a line", () => {
  const project = new CliProject({ "a.sql": "ALTER TABLE a ADD CONSTRAINT c CHECK (n > 0)\n  ENABLE VALIDATE\n;\n" });
  expect(project.run("fix").status).toBe(0);
  expect(project.read("gaussdb/a.sql")).toBe("ALTER TABLE a ADD CONSTRAINT c CHECK (n > 0)\n  \n;\n");
});
