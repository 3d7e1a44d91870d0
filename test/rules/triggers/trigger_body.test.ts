import { describe, expect, it } from "vitest";
import rule from "../../../rules/triggers/trigger_body.js";
import { runOnPostgres } from "../../support/pglite.js";
import { convertSoundly, testRule } from "../../support/rule-tester.js";

const refusedBecause = (says: string, clauses: string, body: string) => ({
  sql: `CREATE TRIGGER g BEFORE UPDATE ON t ${clauses} BEGIN ${body} END;\n/`,
  finds: [["error", "g"]] as [["error", string]],
  says,
});

testRule(rule, {
  "the header keeps its comments and loses Oracle's clauses": {
    sql: `CREATE TRIGGER hr.g AFTER DELETE /* why */ ON hr.t
REFERENCING OLD AS gone FOR EACH ROW DISABLE WHEN (gone.n > 1)
BEGIN
  log_it(:gone.n);
END g; -- done
/
`,
    finds: [["note", "hr.g"]],
    becomes: `CREATE OR REPLACE FUNCTION hr.g_fn() RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER AS $trigger_body$
BEGIN
  log_it(OLD.n);
  RETURN NULL;
END; -- done
$trigger_body$;
CREATE TRIGGER g AFTER DELETE /* why */ ON hr.t FOR EACH ROW WHEN (OLD.n > 1)
EXECUTE PROCEDURE hr.g_fn();
ALTER TABLE hr.t DISABLE TRIGGER g;
`,
  },
  "a CALL, under a name that is free": {
    sql: "CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW CALL audit_it(:new.id)\n/",
    files: { "a.sql": "CREATE FUNCTION g_fn RETURN NUMBER IS BEGIN RETURN 1; END;" },
    finds: [["note", "g"]],
    becomes: `CREATE OR REPLACE FUNCTION g_fn2() RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER AS $trigger_body$
BEGIN
audit_it(NEW.id);
  RETURN NEW;
END;
$trigger_body$;
CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW
EXECUTE PROCEDURE g_fn2();`,
  },
  ignore: { ...refusedBecause("trigger_body=convert", "", "NULL;"), set: { trigger_body: "ignore" } },
  "UPDATING of a column is left to its own rule": {
    sql: "CREATE TRIGGER g BEFORE UPDATE ON t BEGIN IF UPDATING('N') THEN NULL; END IF; END;\n/",
  },
  "OBJECT_ID in a table of objects": {
    ...refusedBecause("nothing for", "FOR EACH ROW", "p(:new.object_id);"),
    files: { "a.sql": "CREATE TABLE t OF thing;" },
  },
  "a column named OBJECT_ID": {
    sql: "CREATE TRIGGER g AFTER UPDATE ON t FOR EACH ROW\nBEGIN\n  p(:new.object_id);\nEND;\n/",
    finds: [["note", "g"]],
    becomes: `CREATE OR REPLACE FUNCTION g_fn() RETURNS TRIGGER LANGUAGE plpgsql SECURITY DEFINER AS $trigger_body$
BEGIN
  p(NEW.object_id);
  RETURN NULL;
END;
$trigger_body$;
CREATE TRIGGER g AFTER UPDATE ON t FOR EACH ROW
EXECUTE PROCEDURE g_fn();`,
  },
  "a row's ROWID": refusedBecause(":new.rowid", "FOR EACH ROW", "p(:new.rowid);"),
  "an alias that the row would capture": refusedBecause(
    "name old",
    "FOR EACH ROW",
    "DELETE u old WHERE old.n = :old.n;",
  ),
  "an order that the names do not give": refusedBecause("order of their names", "FOR EACH ROW FOLLOWS h", "NULL;"),
  "OR REPLACE on a trigger that calls a function": {
    sql: "CREATE OR REPLACE TRIGGER g AFTER INSERT ON t EXECUTE PROCEDURE f();",
    finds: [["note", "OR REPLACE"]],
    becomes: "DROP TRIGGER IF EXISTS g ON t;\nCREATE TRIGGER g AFTER INSERT ON t EXECUTE PROCEDURE f();",
  },
  "GaussDB's own form": { sql: "CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW EXECUTE PROCEDURE f();" },
});

describe("a converted trigger", () => {
  const TABLES =
    "CREATE TABLE t (id NUMBER, n NUMBER);\nCREATE TABLE seen (what VARCHAR2(9), was NUMBER, now NUMBER);\n";
  const CHANGES = "INSERT INTO t VALUES (1, 10), (2, 20); UPDATE t SET n = n + 1; DELETE FROM t WHERE id = 1;";
  const run = (trigger: string, query: string) => {
    const { converted } = convertSoundly({ "m.sql": `${TABLES}${trigger}\n/\n` }, { rules: [rule] });
    return runOnPostgres(`${converted}${CHANGES}${query}`);
  };

  it("lets every change through, also after RETURN or a handler, and reads NULL from a missing row", async () => {
    const trigger = `CREATE TRIGGER g BEFORE INSERT OR UPDATE OR DELETE ON t FOR EACH ROW
      DECLARE was NUMBER := :old.n;
      BEGIN
        INSERT INTO seen VALUES (CASE WHEN INSERTING THEN 'i' WHEN NOT DELETING THEN 'u' ELSE 'd' END, was, :new.n);
        IF DELETING OR :new.id = 1 THEN RETURN; END IF;
        :new.n := :new.n * 2;
      END;`;
    expect(await run(trigger, "SELECT * FROM t")).toEqual([["2", "82"]]);
    expect(await run(trigger, "SELECT * FROM seen")).toEqual([
      ["i", null, "10"],
      ["i", null, "20"],
      ["u", "10", "11"],
      ["u", "40", "41"],
      ["d", "11", null],
    ]);
    const failing = `CREATE TRIGGER g BEFORE INSERT ON t FOR EACH ROW
      BEGIN :new.n := 1 / 0; EXCEPTION WHEN OTHERS THEN :new.n := 0; END;`;
    expect(await run(failing, "SELECT * FROM t")).toEqual([["2", "1"]]);
  });

  it("tests a WHEN clause that names a row which an event lacks", async () => {
    const trigger = `CREATE TRIGGER g AFTER INSERT OR UPDATE ON t FOR EACH ROW WHEN (old.n > 10)
      BEGIN INSERT INTO seen VALUES ('x', :old.n, :new.n); END;`;
    expect(await run(trigger, "SELECT * FROM seen")).toEqual([["x", "20", "21"]]);
  });

  it("fires once a statement without FOR EACH ROW, and once a row INSTEAD OF", async () => {
    const counting = "BEGIN INSERT INTO seen (what) VALUES ('x'); END;";
    expect(await run(`CREATE TRIGGER g BEFORE UPDATE ON t ${counting}`, "SELECT count(*) FROM seen")).toEqual([[1]]);
    const onView = `CREATE VIEW v AS SELECT * FROM t;\nCREATE TRIGGER g INSTEAD OF INSERT ON v ${counting}`;
    expect(await run(onView, "INSERT INTO v VALUES (1, 1), (2, 2); SELECT count(*) FROM seen")).toEqual([[2]]);
  });
});
