import { describe, expect, it } from "vitest";
import { Catalog } from "../../src/catalog/catalog.js";
import { findFinalTable, findIndex, findTable, foreignKeysTo, type TableFacts } from "../../src/catalog/tables.js";

const HERE = "SELECT 'here' FROM dual;";
const T = { name: "T" };

/** A catalog of files that run in the given order, checking the statement that starts with `marker`. */
function catalogAt(files: string[], marker = HERE, reads: string[] = []): Catalog {
  const paths = files.map((_, index) => `${index}.sql`);
  const read = (path: string): string | undefined => {
    reads.push(path);
    return files[paths.indexOf(path)];
  };
  const catalog = new Catalog({ paths: () => paths, read });
  const current = files.findIndex((text) => text.includes(marker));
  const text = files[current] ?? "";
  catalog.enterFile(`${current}.sql`, text);
  catalog.enterStatement(text.indexOf(marker));
  return catalog;
}

const after = (sql: string): TableFacts | undefined => findTable(catalogAt([`${sql}\n${HERE}`]), T);
const columnsOf = (table: TableFacts | undefined) => table?.columns.map(({ name }) => name);
const requiredIn = (table: TableFacts | undefined) =>
  table?.columns.filter(({ isNullable }) => !isNullable).map(({ name }) => name);

describe("findTable", () => {
  it("describes columns, keys, partitioning and distribution", () => {
    const table = after(`
      CREATE TABLE app.t (id NUMBER, "Code" CHAR(2) DEFAULT 'x' NOT NULL, day DATE, CONSTRAINT t_pk PRIMARY KEY (id))
      DISTRIBUTE BY HASH (id) PARTITION BY HASH (day) PARTITIONS 2;`);
    expect(table?.columns.map((c) => [c.name, c.type?.text, c.default?.text, c.isNullable])).toEqual([
      ["ID", "NUMBER", undefined, false],
      ["Code", "CHAR(2)", "'x'", false],
      ["DAY", "DATE", undefined, true],
    ]);
    expect(table).toMatchObject({
      schema: "APP",
      primaryKey: { name: "T_PK", columns: ["ID"] },
      partitioning: { method: "HASH", columns: ["DAY"] },
      distribution: { method: "HASH", columns: ["ID"] },
    });
  });

  it("knows temporary tables, and tables whose columns come from a query", () => {
    const table = after("CREATE GLOBAL TEMPORARY TABLE t AS SELECT * FROM u;");
    expect([table?.temporary, table?.hasAllColumns]).toEqual(["GLOBAL", false]);
  });

  it("applies changes to columns", () => {
    const table = after(`
      CREATE TABLE t (a NUMBER NOT NULL, b NUMBER UNIQUE, c DATE, d DATE, PRIMARY KEY (c));
      ALTER TABLE t ADD (e CHAR(1)) MODIFY (a VARCHAR2(9) DEFAULT 'a' NULL, e NOT NULL);
      ALTER TABLE t DROP COLUMN b;
      ALTER TABLE t SET UNUSED (d);
      ALTER TABLE t RENAME COLUMN c TO day;`);
    expect(columnsOf(table)).toEqual(["A", "DAY", "E"]);
    expect(requiredIn(table)).toEqual(["DAY", "E"]);
    expect([table?.columns[0]?.type?.text, table?.columns[0]?.default?.text]).toEqual(["VARCHAR2(9)", "'a'"]);
    expect(table?.constraints.map(({ type, columns }) => `${type} ${columns.join()}`)).toEqual([
      "PRIMARY KEY DAY",
      "NOT NULL E",
    ]);
    expect(table?.unusedColumns).toEqual(["D"]);
  });

  it("applies changes to constraints", () => {
    const table = after(`
      CREATE TABLE t (a NUMBER PRIMARY KEY, b NUMBER CONSTRAINT nn NOT NULL, c NUMBER CONSTRAINT uk UNIQUE);
      ALTER TABLE t DROP PRIMARY KEY;
      ALTER TABLE t RENAME CONSTRAINT uk TO t_uk;
      ALTER TABLE t DISABLE CONSTRAINT nn;`);
    expect(table?.constraints.map(({ name, isEnabled }) => [name, isEnabled])).toEqual([
      ["NN", false],
      ["T_UK", true],
    ]);
    expect(requiredIn(table)).toEqual([]);
  });

  it("follows indexes through renames and drops", () => {
    const table = after(`
      CREATE TABLE t (a NUMBER, b NUMBER);
      CREATE UNIQUE INDEX i ON t (a, ABS(b)); CREATE INDEX j ON t (b);
      ALTER INDEX i RENAME TO k; DROP INDEX j;`);
    expect(table?.indexes.map(({ name, isUnique, columns }) => [name, isUnique, columns])).toEqual([
      ["K", true, ["A"]],
    ]);
  });

  it("follows a table through renames and drops", () => {
    const renamed = after(
      "CREATE TABLE r (a DATE); RENAME r TO s; ALTER TABLE s ADD b DATE; ALTER TABLE s RENAME TO t;",
    );
    expect([columnsOf(renamed), renamed?.formerNames]).toEqual([
      ["A", "B"],
      ["R", "S"],
    ]);
    expect(after("CREATE TABLE t (a DATE); RENAME t TO s;")).toBeUndefined();
    expect(after("CREATE TABLE t (a DATE); DROP TABLE t;")).toBeUndefined();
    expect(columnsOf(after("CREATE TABLE t (a DATE); DROP TABLE t; CREATE TABLE t (b DATE);"))).toEqual(["B"]);
  });

  it("tells apart schemas and quoted names", () => {
    const sql = `CREATE TABLE x.t (a DATE); CREATE TABLE y.t (b DATE); CREATE TABLE x."t" (c DATE); ALTER TABLE y.t ADD d DATE;`;
    expect(columnsOf(findTable(catalogAt([sql + HERE]), { schema: "X", name: "T" }))).toEqual(["A"]);
  });

  it("includes the CREATE being checked, but not the ALTER", () => {
    const files = ["CREATE TABLE t (a DATE); ALTER TABLE t ADD b DATE;"];
    expect(columnsOf(findTable(catalogAt(files, "CREATE"), T))).toEqual(["A"]);
    expect(columnsOf(findTable(catalogAt(files, "ALTER"), T))).toEqual(["A"]);
  });

  it("reads no other file when this one creates the table", () => {
    const reads: string[] = [];
    const catalog = catalogAt(["CREATE TABLE t (old DATE);", `CREATE TABLE t (a DATE); ${HERE}`], HERE, reads);
    expect(columnsOf(findTable(catalog, T))).toEqual(["A"]);
    expect(reads).toEqual([]);
  });

  it("applies earlier files only, and says where each column came from", () => {
    const files = ["CREATE TABLE t (a DATE);", "\nALTER TABLE t ADD b DATE;", HERE, "ALTER TABLE t ADD c DATE;"];
    const places = findTable(catalogAt(files), T)?.columns.map(({ definition, node }) => definition.locate(node, ""));
    expect(places).toMatchObject([
      { path: "0.sql", line: 1, column: 17 },
      { path: "1.sql", line: 2, column: 19 },
    ]);
  });

  it("falls back on a file that sorts later", () => {
    const files = [
      `ALTER TABLE t ADD c DATE; ${HERE}`,
      "DROP TABLE t; CREATE TABLE t (a DATE); ALTER TABLE t ADD b DATE;",
    ];
    expect(columnsOf(findTable(catalogAt(files), T))).toEqual(["A", "B", "C"]);
  });

  it("looks past another file's DROP, but not past its own", () => {
    const creation = "CREATE TABLE t (a DATE);";
    expect(columnsOf(findTable(catalogAt([creation, "DROP TABLE t;", HERE]), T))).toEqual(["A"]);
    expect(findTable(catalogAt([creation, `DROP TABLE t; ${HERE}`]), T)).toBeUndefined();
  });

  it("sees a table that a block creates", () => {
    const files = ["BEGIN EXECUTE IMMEDIATE 'CREATE TABLE t (a DATE)'; END;\n/\n", HERE];
    expect(columnsOf(findTable(catalogAt(files), T))).toEqual(["A"]);
  });
});

describe("findFinalTable", () => {
  it("adds the keys of later files, up to the table's end", () => {
    const files = [
      "CREATE TABLE t (a DATE);",
      "ALTER TABLE t ADD PRIMARY KEY (a);",
      "DROP TABLE t; CREATE TABLE t (z DATE);",
    ];
    expect(findFinalTable(catalogAt(files, "CREATE"), T)?.primaryKey?.columns).toEqual(["A"]);
  });
});

describe("findIndex", () => {
  it("finds an index by its present name", () => {
    const catalog = catalogAt(["CREATE UNIQUE INDEX i ON t (a) LOCAL; ALTER INDEX i RENAME TO j;", HERE]);
    expect(findIndex(catalog, { name: "J" })).toMatchObject({
      table: T,
      isUnique: true,
      isLocal: true,
      columns: ["A"],
    });
    expect(findIndex(catalog, { name: "I" })).toBeUndefined();
  });

  it("finds an index that a key defines", () => {
    const catalog = catalogAt([`ALTER TABLE t ADD UNIQUE (a) USING INDEX (CREATE INDEX i ON t (a, b)); ${HERE}`]);
    expect(findIndex(catalog, { name: "I" })?.columns).toEqual(["A", "B"]);
  });
});

describe("foreignKeysTo", () => {
  it("lists the keys that remain, whichever file adds them", () => {
    const catalog = catalogAt([
      "ALTER TABLE late ADD FOREIGN KEY (x) REFERENCES t;",
      `CREATE TABLE t (id NUMBER PRIMARY KEY); ${HERE}`,
      "CREATE TABLE late (x NUMBER); CREATE TABLE u (y REFERENCES t (id), z REFERENCES other); RENAME u TO v;",
      "ALTER TABLE unseen ADD CONSTRAINT f FOREIGN KEY (a) REFERENCES t ADD CONSTRAINT g FOREIGN KEY (b) REFERENCES t;",
      "ALTER TABLE unseen DROP CONSTRAINT f; CREATE TABLE gone (a REFERENCES t); DROP TABLE gone;",
    ]);
    const keys = foreignKeysTo(catalog, T).map(({ table, columns }) => `${table.name}.${columns.join()}`);
    expect(keys.sort()).toEqual(["LATE.X", "UNSEEN.B", "V.Y"]);
  });
});
