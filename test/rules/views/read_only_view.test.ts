import { describe, expect, it } from "vitest";
import readOnlyView from "../../../rules/views/read_only_view.js";
import { lint } from "../../support/lint.js";
import { runOnPostgres } from "../../support/pglite.js";
import { testRule } from "../../support/rule-tester.js";

testRule(readOnlyView, {
  "hides one table in a subquery": {
    sql: "create view v (a) as select id from t with read only constraint ro;",
    finds: [["note", "with read only constraint ro"]],
    becomes:
      "create view v (a) as select * from (select id from t) read_only /* gaussdb-lint read_only_view: with read only constraint ro */;",
  },
  "only comments the clause of a join": {
    sql: "CREATE VIEW v AS SELECT t.id FROM t JOIN u ON u.t_id = t.id WITH READ ONLY;",
    finds: [["note", "WITH READ ONLY"]],
    becomes:
      "CREATE VIEW v AS SELECT t.id FROM t JOIN u ON u.t_id = t.id /* gaussdb-lint read_only_view: WITH READ ONLY */;",
  },
  "only comments the clause of a summary": {
    sql: "CREATE VIEW v AS SELECT COUNT(*) n FROM t WITH READ ONLY;",
    finds: [["note", "WITH READ ONLY"]],
    becomes: "CREATE VIEW v AS SELECT COUNT(*) n FROM t /* gaussdb-lint read_only_view: WITH READ ONLY */;",
  },
  "is an error when ignored": {
    set: { read_only_view: "ignore" },
    sql: "CREATE VIEW v AS SELECT id FROM t WITH READ ONLY;",
    finds: [["error", "WITH READ ONLY"]],
  },
  "passes CHECK OPTION": {
    sql: "CREATE VIEW v AS SELECT id FROM t WITH CHECK OPTION;",
  },
});

describe("a converted read-only view", () => {
  const { converted } = lint("CREATE VIEW v (a) AS SELECT id FROM t WHERE id > 1 WITH READ ONLY;", {
    rules: [readOnlyView],
  });
  const schema = `CREATE TABLE t (id INT); INSERT INTO t VALUES (1), (2); ${converted}`;

  it("has the same rows", async () => {
    expect(await runOnPostgres(`${schema} SELECT a FROM v;`)).toEqual([[2]]);
  });

  it("cannot be written through", async () => {
    await expect(runOnPostgres(`${schema} DELETE FROM v;`)).rejects.toThrow("cannot delete from view");
  });
});
