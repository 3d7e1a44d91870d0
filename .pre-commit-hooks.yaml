# `files` stands in for `types`, which knows only .sql and takes UTF-16 for binary.
# `require_serial` spares each processor indexing the whole project for a few files.
- id: gaussdb-lint
  name: gaussdb-lint
  description: Blocks Oracle SQL that would not run on GaussDB.
  entry: gaussdb-lint check --skip-generated
  language: node
  files: &sql (?i)\.(sql|ddl|dml|pls|plb|plsql|pdc|pks|pkb|pkh|pck|pkg|spc|bdy|sps|spb|prc|fnc|fun|trg|typ|tps|tpb|tyb|tab|tbl|vw|mvw|seq|syn)$
  require_serial: true

- id: gaussdb-lint-fix
  name: gaussdb-lint fix
  description: Keeps the GaussDB copies up to date, and blocks what cannot be converted.
  entry: gaussdb-lint fix --skip-generated --fail-on-change
  language: node
  files: *sql
  require_serial: true
