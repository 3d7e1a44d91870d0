name: gaussdb-lint
description: Checks Oracle SQL and PL/SQL for what breaks on GaussDB, gates the merge, and writes the GaussDB version.
branding:
  icon: database
  color: red

inputs:
  working-directory:
    description: The folder to work in. Every other path is relative to it.
    default: .
  paths:
    description: Files, folders or globs, one on each line. The default is the whole working directory.
  scope:
    description: "What the gate and the annotations cover: changed-files, changed-lines or all."
    default: changed-files
  since:
    description: A git ref to compare with, in place of the event's own list of changes. It must have been fetched.
  config:
    description: The config file, or false for none. The default is the nearest .gaussdb-lint.yml.
  deployment:
    description: distributed or centralized. The default is the config's, or distributed.
  gauss-version:
    description: The GaussDB version, in quotes. The default is the config's, or "8.1".
  preset:
    description: safe, or convert-all for lossy conversions too. The default is the config's, or safe.
  set:
    description: Parameters, one NAME=VALUE on each line.
  encoding:
    description: The files' encoding, such as utf-8 or gbk. By default it is detected for each file.
  skip-generated:
    description: Leave out named files that lie in the output folder.
    default: "false"
  threads:
    description: How many changed files to check at once. The scan of every file runs on one thread.
  fail-on:
    description: "The lowest level that fails the step: error, warning, note or never. The default is the config's, or error."
  min-readiness:
    description: Fail when a smaller percentage of all the objects is free of errors. The default is the config's, or none.
  baseline:
    description: The file of findings to hide, or false for none. The default is .gaussdb-lint-baseline.json, if it exists.
  quiet:
    description: Annotate and list only errors, and whatever else fails the gate.
    default: "false"
  output:
    description: A file to write one more report to.
  format:
    description: "The format of that report: text, json, sarif, github, gitlab or markdown."
    default: text
  sarif-file:
    description: Where to write the SARIF. The default is in the runner's temporary folder.
  sarif-category:
    description: Tells this analysis from others of the same commit. The default is made from the paths that are checked.
  upload-sarif:
    description: Upload the SARIF to code scanning.
    default: "true"
  fix:
    description: >-
      off; write, to convert in the workspace; commit, to commit to the pull request's branch; suggest, to post review
      suggestions; or check, to fail when a GaussDB copy is stale or missing.
    default: "off"
  out-dir:
    description: The folder of the GaussDB copies. The default is the config's, or gaussdb.
  in-place:
    description: Convert the sources themselves, and write no copies.
    default: "false"
  fail-on-change:
    description: With write or commit, also fail when a file had to change.
    default: "false"
  token:
    description: The token for GitHub's API.
    default: ${{ github.token }}
  commit-token:
    description: A token for the fix commit alone. With an App's or a personal one, the commit starts workflows.

outputs:
  ready:
    description: true when the step passes and nothing in its scope is an error, even under fail-on never.
  readiness:
    description: The percentage of objects that are free of errors, whatever the scope and the baseline.
  files:
    description: The number of files in the scope.
  errors:
    description: The number of errors in the scope.
  warnings:
    description: The number of warnings in the scope.
  notes:
    description: The number of notes in the scope.
  fixable:
    description: The number of findings in the scope that fix converts.
  sarif-file:
    description: The absolute path of the SARIF, which covers every file.
  fix-commit:
    description: The id of the fix commit, if one was made.
  patch-file:
    description: The absolute path of a patch with the fixes, if they could not be committed.

runs:
  using: node24
  main: dist/action.js
