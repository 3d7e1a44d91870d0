import { describe, expect, it } from "vitest";
import type { Node, NodeKind } from "../../src/syntax/tree.js";
import { errorsOf, partsOf, texts } from "./script-helpers.js";

const actions = (sql: string) => partsOf("AlterTable", `ALTER TABLE t ${sql};`).actions;

function action<Kind extends NodeKind>(kind: Kind, sql: string): Node<Kind>["parts"] {
  const all = actions(sql);
  expect(all.map((one) => one.kind)).toEqual([kind]);
  return (all[0] as Node as Node<Kind>).parts;
}

describe("ALTER TABLE", () => {
  it.each([
    ["ADD (a DATE) MODIFY b NULL DROP (c) SET UNUSED COLUMN d", "AddElements ModifyColumns DropColumns SetUnused"],
    [
      "ADD COLUMN a DATE, DROP COLUMN IF EXISTS b CASCADE, ALTER COLUMN c DROP DEFAULT",
      "AddElements DropColumns AlterColumn",
    ],
    ["ADD period NUMBER(2)", "AddElements"],
    ["ADD partitions NUMBER", "AddElements"],
    ["MODIFY lob BLOB", "ModifyColumns"],
    ["MODIFY LOB (a) (SHRINK SPACE)", "AlterAction"],
    ["ADD a CLOB LOB (a) STORE AS SECUREFILE", "AddElements PhysicalOption"],
    ["ADD UNIQUE (a) ENABLE ROW MOVEMENT", "AddElements PhysicalOption"],
    ["MOVE TABLESPACE x ONLINE", "AlterAction Tablespace PhysicalOption"],
    ["DROP UNUSED COLUMNS CHECKPOINT 250", "DropUnusedColumns"],
    ["DROP PRIMARY KEY KEEP INDEX DROP CONSTRAINT IF EXISTS c CASCADE", "DropConstraint DropConstraint"],
    [
      "DISABLE CONSTRAINT a DISABLE CONSTRAINT b DISABLE CONSTRAINT c",
      "ModifyConstraint ModifyConstraint ModifyConstraint",
    ],
    ["VALIDATE CONSTRAINT c", "ModifyConstraint"],
    ["RENAME COLUMN a TO b", "RenameColumn"],
    ["RENAME CONSTRAINT a TO b", "RenameConstraint"],
    ["RENAME LOB (a) old_segment TO new_segment", "AlterAction"],
    ["RENAME TO u", "RenameTo"],
    ["DISABLE ALL TRIGGERS, ENABLE TRIGGER USER", "ToggleTriggers ToggleTriggers"],
    ["OWNER TO app, SET SCHEMA s, SET TABLESPACE x", "AlterAction AlterAction AlterAction"],
    ["MODIFY PARTITION BY HASH (a) PARTITIONS 2 ONLINE UPDATE INDEXES (i LOCAL, j GLOBAL)", "ModifyPartitioning"],
  ])("%s", (sql, kinds) => {
    expect(
      actions(sql)
        .map(({ kind }) => kind)
        .join(" "),
    ).toBe(kinds);
  });

  it("keeps only what MODIFY changes", () => {
    const { columns, isBracketed } = action("ModifyColumns", "MODIFY (a CHAR(2), b DEFAULT NULL NULL, c INVISIBLE)");
    const changes = columns.map(({ parts }) => [parts.type?.text, parts.default?.text, texts(parts.constraints)]);
    expect(isBracketed).toBe(true);
    expect(changes).toEqual([
      ["CHAR(2)", undefined, []],
      [undefined, "DEFAULT NULL", ["NULL"]],
      [undefined, undefined, []],
    ]);
  });

  it("reads GaussDB's forms", () => {
    const { change, type, value } = action("AlterColumn", "ALTER COLUMN a TYPE NUMBER(3) USING a + 0");
    expect([change, type?.text, value?.text]).toEqual(["TYPE", "NUMBER(3)", "a + 0"]);
    const key = action("AddElements", "ADD CONSTRAINT k PRIMARY KEY USING INDEX i").constraints[0]?.parts;
    expect([key?.columns, key?.usingIndex?.parts.index?.text]).toEqual([[], "i"]);
  });

  it("counts the verb among a constraint's new states", () => {
    const { constraint, states } = action("ModifyConstraint", "ENABLE NOVALIDATE UNIQUE (a, b) EXCEPTIONS INTO e");
    expect([constraint.parts.type, texts(constraint.parts.columns)]).toEqual(["UNIQUE", ["a", "b"]]);
    expect(states.map(({ parts }) => parts.name)).toEqual(["ENABLE", "NOVALIDATE", "EXCEPTIONS INTO"]);
  });

  it.each([
    ["ADD PARTITION p VALUES (1), PARTITION q VALUES (2)", [], ["p", "q"], undefined],
    ["DROP PARTITIONS p, q UPDATE GLOBAL INDEX", ["p", "q"], [], undefined],
    ["TRUNCATE SUBPARTITION FOR (1, 2) DROP STORAGE", [], [], undefined],
    ["SPLIT PARTITION p AT (5) INTO (PARTITION q, PARTITION r)", ["p"], ["q", "r"], undefined],
    ["MERGE PARTITIONS p, q INTO PARTITION r", ["p", "q"], ["r"], undefined],
    ["EXCHANGE PARTITION p WITH TABLE u INCLUDING INDEXES WITHOUT VALIDATION", ["p"], [], "u"],
    ["RENAME PARTITION p TO q", ["p"], [], "q"],
    ["MODIFY PARTITION p ADD VALUES (3)", ["p"], [], undefined],
  ])("%s", (sql, targets, made, other) => {
    const parts = action("PartitionAction", sql);
    const names = parts.partitions.map((partition) => partition.parts.name?.text);
    expect([texts(parts.targets), names, parts.other?.text]).toEqual([targets, made, other]);
  });
});

describe("indexes", () => {
  it("tell columns from expressions", () => {
    const { keys, options } = partsOf("CreateIndex", "CREATE UNIQUE INDEX i ON t (a DESC, UPPER(b)) REVERSE");
    expect(keys.map(({ parts }) => [parts.column?.text, parts.direction?.text])).toEqual([
      ["a", "DESC"],
      [undefined, undefined],
    ]);
    expect(texts(options)).toEqual(["REVERSE"]);
  });

  it("can be partitioned", () => {
    const local = partsOf(
      "CreateIndex",
      "CREATE INDEX i ON t (a) LOCAL (PARTITION p NOCOMPRESS (SUBPARTITION s)) ONLINE",
    );
    expect(local.partitioning?.text).toBe("LOCAL (PARTITION p NOCOMPRESS (SUBPARTITION s))");
    const global = partsOf("CreateIndex", "CREATE INDEX i ON t (a) GLOBAL PARTITION BY HASH (a) PARTITIONS 4");
    expect(global.partitioning?.parts).toMatchObject({ scope: "GLOBAL", method: "HASH" });
  });

  it("can join tables", () => {
    const { join } = partsOf("CreateIndex", "CREATE BITMAP INDEX i ON t (u.a) FROM t, u x WHERE t.id = x.id LOCAL");
    expect(texts(join?.parts.tables ?? [])).toEqual(["t", "u"]);
  });

  it("read GaussDB's forms", () => {
    const sql = "CREATE INDEX CONCURRENTLY i ON t USING btree ((a + 1) NULLS LAST) WHERE a > 0";
    const { method, keys, where } = partsOf("CreateIndex", sql);
    expect([method?.text, keys[0]?.parts.nulls?.text, where?.text]).toEqual(["btree", "LAST", "a > 0"]);
  });

  it("can be altered", () => {
    const sql = "ALTER INDEX i REBUILD TABLESPACE x ONLINE";
    expect(texts(partsOf("AlterIndex", sql).actions)).toEqual(["REBUILD", "TABLESPACE x", "ONLINE"]);
  });
});

describe("views", () => {
  it("have columns, constraints and a restriction", () => {
    const { columns, constraints, restriction } = partsOf(
      "CreateView",
      `CREATE OR REPLACE FORCE EDITIONABLE VIEW v (a, b, PRIMARY KEY (a) RELY DISABLE) BEQUEATH DEFINER
       AS SELECT 1, 2 FROM t WITH CHECK OPTION CONSTRAINT c`,
    );
    expect([texts(columns), constraints.length]).toEqual([["a", "b"], 1]);
    expect([restriction?.parts.type, restriction?.parts.constraint?.text]).toEqual(["CHECK OPTION", "c"]);
  });

  it("can be materialized", () => {
    const { options, usingIndex } = partsOf(
      "CreateMaterializedView",
      `CREATE MATERIALIZED VIEW m BUILD DEFERRED USING INDEX REFRESH FAST NEXT SYSDATE + 1 WITH ROWID
       ENABLE QUERY REWRITE AS SELECT a FROM t`,
    );
    expect(texts(options)).toEqual([
      "BUILD DEFERRED",
      "REFRESH FAST NEXT SYSDATE + 1 WITH ROWID",
      "ENABLE QUERY REWRITE",
    ]);
    expect(usingIndex?.text).toBe("USING INDEX");
    const log = "CREATE MATERIALIZED VIEW LOG ON t WITH ROWID, SEQUENCE (a) INCLUDING NEW VALUES";
    expect(partsOf("MaterializedViewLog", log).table.text).toBe("t");
  });
});

it("reads TRUNCATE", () => {
  expect(texts(partsOf("Truncate", "TRUNCATE TABLE t REUSE STORAGE CASCADE").options)).toEqual([
    "REUSE STORAGE",
    "CASCADE",
  ]);
});

describe("a broken statement is reported at the token after ^", () => {
  it.each([
    "ALTER TABLE t^;",
    "ALTER TABLE t ADD a^;",
    "ALTER TABLE t ADD a DATE, ^b DATE;",
    "ALTER TABLE t ADD (a DATE^;",
    "ALTER TABLE t DROP ^a;",
    "ALTER TABLE t RENAME COLUMN a ^b;",
    "ALTER TABLE t ^MODFY a DATE;",
    "CREATE INDEX i ON t^;",
    "CREATE INDEX i ON t (a ^b);",
    "CREATE VIEW v (a ^b) AS SELECT 1, 2 FROM t;",
    "CREATE VIEW v ^SELECT 1 FROM t;",
  ])("%s", (marked) => {
    const errors = errorsOf(marked.replace("^", ""));
    expect(errors.map((error) => error.split(" ")[0])).toEqual([`1:${marked.indexOf("^") + 1}`]);
  });
});
