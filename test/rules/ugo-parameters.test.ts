import { describe, expect, it } from "vitest";
import { allParameters, findParameter } from "../../src/config/parameters.js";
import { explain } from "../../src/docs/index.js";
import type { Rule } from "../../src/rule/rule.js";
import { lint, type LintOptions, settingsFor } from "../support/lint.js";

const UGO_PARAMETERS = `
  long_support longraw_support clob_datatype_show_error nclob_support float_support xml_support number_with_zero_scale
  SDO_GEOMETRY MBRCOORDLIST GEOMETRY partition_columns_with_unique_constraint mig_interval_partition on_null_support
  generated_identity_support read_only_table global_temp_table_support comment_foreign_key unused_column_support
  bitmap_index reverse_support unsupported_func_index comment_tablespace viewEditioning seq_max_min_value
  otherthan_gregorian default_schema package_name_delimiter pkg_naming varray_size record_type_usage_handling
  deployment_type clob_function_support blob_datatype_show_error temptable_schemaname_support unique_in_distributed_env
  migrate_distributed_table external_global_user_support system_role_support gauss_version list_partition_support
  reserved_keyword_objectname_support udt_support hierarchial_clause_support bulk_collect_support savepoint_support
  autonomous_transaction_support large_seq_cycle udt_support_inside_package insert_record_variable_support
  forall_support rownum_support pkg_cursor_variable_support subpartition_support subpartition_index_support
  interval_partition_support hash_partition_support alter_synonym_owner any_index_privilege_support
  any_trigger_privilege_support create_any_object_privilege_support use_user_connection sqlplus_unsupported_command
  unsupported_set_attributes_support supported_set_attributes create_db_destination_support authid_support
  systemview_case_support special_character_objectname_support create_object_privilege_support
  package_name_same_schema system_privilege_support mismatch_charset_support src_character_set target_character_set`
  .trim()
  .split(/\s+/);

const TEXT_COLUMN = "CREATE TABLE t (name VARCHAR2(10));";

/** For the parameters that carry data: a script, and two values that must treat it differently. */
const PROBES: Record<string, { sql: string; values: string[]; set?: LintOptions["set"] }> = {
  deployment_type: { sql: "CREATE TABLE t (id NUMBER REFERENCES u (id));", values: ["distributed", "primary/standby"] },
  gauss_version: { sql: "SELECT id FROM t WHERE ROWNUM < 3;", values: ["3.1", "3.2"] },
  package_name_delimiter: {
    sql: "BEGIN k.p; END;\n/\nCREATE PACKAGE k AS PROCEDURE p; END k;\n/",
    set: { pkg_naming: "merge" },
    values: ["$", "__"],
  },
  supported_set_attributes: {
    sql: "BEGIN DBMS_SCHEDULER.SET_ATTRIBUTE('j', 'max_runs', 3); END;\n/",
    values: ["comments", "comments,max_runs"],
  },
  src_character_set: { sql: TEXT_COLUMN, values: ["ZHS16GBK", "AL32UTF8"] },
  target_character_set: { sql: TEXT_COLUMN, set: { src_character_set: "ZHS16GBK" }, values: ["UTF8", "GBK"] },
  varray_size: {
    sql: "DECLARE TYPE l IS TABLE OF NUMBER; v l; BEGIN NULL; END;\n/",
    set: { gauss_version: "1.4" },
    values: ["1024", "50"],
  },
};

function behaviour(sql: string, set: LintOptions["set"]) {
  const { findings, converted } = lint(sql, { set });
  return JSON.stringify([findings.map(({ rule, level }) => [rule, level]), converted]);
}

function valuesOf({ values, openValue }: Rule) {
  return [...Object.keys(values), ...(openValue ? [openValue.sample] : [])];
}

it("UGO's parameters are these 74", () => {
  const known = allParameters().filter(
    ({ rule, option, name }) => option?.origin === "ugo" || (rule?.origin === "ugo" && rule.id === name),
  );
  expect(UGO_PARAMETERS).toHaveLength(74);
  expect(known.map(({ name }) => name).sort()).toEqual(UGO_PARAMETERS.toSorted());
});

describe.each(UGO_PARAMETERS)("%s", (name) => {
  it("has no two values that behave the same", () => {
    const probe = PROBES[name];
    const rule = findParameter(name)!.rule!;
    const values = probe?.values ?? valuesOf(rule);
    const scripts = probe ? [probe] : rule.examples.map(({ oracle, parameters }) => ({ sql: oracle, set: parameters }));
    const behaviours = values.map((value) =>
      scripts.map(({ sql, set }) => behaviour(sql, { ...set, [name]: value })).join(),
    );

    expect(values.length).toBeGreaterThan(1);
    expect(values.filter((_, index) => behaviours.indexOf(behaviours[index]!) !== index)).toEqual([]);
  });

  it("is explained", () => {
    expect([...explain(name.toUpperCase(), settingsFor({}), {})].join("")).toContain(name);
  });
});
