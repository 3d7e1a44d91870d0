import { expect, it } from "vitest";
import geometry from "../../../rules/types/GEOMETRY.js";
import mbrCoordList from "../../../rules/types/MBRCOORDLIST.js";
import sdoGeometry from "../../../rules/types/SDO_GEOMETRY.js";
import { settingsFor } from "../../support/lint.js";
import { testRule } from "../../support/rule-tester.js";

for (const rule of [sdoGeometry, mbrCoordList, geometry]) {
  const { id } = rule;
  testRule(rule, {
    "its constructor is never converted": {
      sql: `INSERT INTO x VALUES (${id}(1));`,
      set: { [id]: "TEXT" },
      finds: [["error", id]],
    },
    "an error by default": { sql: `CREATE TABLE x (a ${id});`, finds: [["error", id]] },
    "the type that the user names": {
      sql: `CREATE TABLE x (a MDSYS.${id});`,
      set: { [id]: "gis.shape" },
      finds: [["warning", `MDSYS.${id}`]],
      becomes: "CREATE TABLE x (a gis.shape);",
    },
    "the project's own type": {
      sql: `CREATE TABLE x (a ${id});`,
      files: { "a.sql": `CREATE TYPE ${id} AS OBJECT (x NUMBER);` },
    },
  });
}

testRule(sdoGeometry, {
  "an extension's geometry is not taken for Oracle's": {
    sql: "CREATE TABLE x (a SDO_GEOMETRY);",
    set: { SDO_GEOMETRY: "geometry", GEOMETRY: "TEXT" },
    alongside: [mbrCoordList, geometry],
    finds: [["warning", "SDO_GEOMETRY"]],
    becomes: "CREATE TABLE x (a geometry);",
  },
});

it("takes a type and nothing more", () => {
  expect(() => settingsFor({ set: { SDO_GEOMETRY: "TEXT); DROP TABLE t; --" } })).toThrow("SDO_GEOMETRY");
});
