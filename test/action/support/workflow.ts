import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect } from "vitest";
import { parse } from "yaml";
import { DIST } from "../../support/bundle.js";
import { PLAIN_ENV, Sandbox } from "../../support/sandbox.js";
import { FakeGitHub, PULL } from "./github.js";
import { type Edit, Origin } from "./origin.js";
import { REPOSITORY } from "./server.js";

export const TOKEN = "workflow-token-for-tests";

export const METADATA = parse(readFileSync(new URL("../../../action.yml", import.meta.url), "utf8")) as {
  inputs: Record<string, { default?: string }>;
  outputs: Record<string, object>;
  runs: { using: string; main: string };
};

/** The runner's Node may be newer than the one that runs the tests. */
const NODE = process.env.GAUSSDB_LINT_TEST_NODE ?? process.execPath;

interface Trigger {
  readonly name: string;
  readonly sha: string;
  readonly ref: string;
  readonly payload: object;
}

export interface PullOptions {
  readonly name?: string;
  readonly isFork?: boolean;
  readonly before?: string;
  /** What actions/checkout is told to take. */
  readonly checkout?: string;
  readonly into?: string;
}

/** A repository on a fake GitHub, and a runner that checks it out and runs the bundled Action as a process. */
export class Workflow {
  readonly origin: Origin;
  readonly github: FakeGitHub;
  workspace = new Sandbox();
  private trigger: Trigger | undefined;

  constructor(main: Edit, objectFormat?: string) {
    this.origin = new Origin(main, objectFormat);
    this.github = new FakeGitHub(this.origin);
  }

  static ofPullRequest(main: Edit, topic: Edit, options?: PullOptions) {
    const workflow = new Workflow(main);
    workflow.origin.push("topic", topic);
    return workflow.onPullRequest(options);
  }

  get server() {
    return this.github.server;
  }

  /** Makes the test merge of the branch as it is now, and checks it out. */
  onPullRequest({ name = "pull_request", isFork, before, checkout, into }: PullOptions = {}) {
    const { origin } = this;
    const [base, head] = [origin.id("main"), origin.id(this.github.branch)];
    const tree = origin.git("merge-tree", "--write-tree", base, head);
    const merge = origin.git("commit-tree", tree, "-p", base, "-p", head, "-m", "Merge");
    origin.git("update-ref", `refs/pull/${PULL}/merge`, merge);
    origin.git("update-ref", `refs/pull/${PULL}/head`, head);
    const pull_request = {
      number: PULL,
      base: { sha: base, ref: "main", repo: { full_name: REPOSITORY } },
      head: { sha: head, ref: this.github.branch, repo: { full_name: isFork ? "guest/shop" : REPOSITORY } },
    };
    const ref = name === "pull_request" ? `refs/pull/${PULL}/merge` : "refs/heads/main";
    return this.on(name, ref, { before, pull_request }, checkout, into);
  }

  /** Checks out one commit with no history, as actions/checkout does. */
  on(name: string, ref: string, payload: object = {}, checkout = ref, into = ".") {
    this.trigger = {
      name,
      ref,
      sha: this.origin.id(ref),
      payload: { repository: { default_branch: "main" }, ...payload },
    };
    this.workspace = new Sandbox();
    this.workspace.git("init", "-q", `--object-format=${this.origin.id("--show-object-format")}`, into);
    this.workspace.git("-C", into, "fetch", "-q", "--depth=1", `file://${this.origin.root}`, checkout);
    this.workspace.git("-C", into, "checkout", "-q", "FETCH_HEAD");
    return this;
  }

  async run(inputs: Record<string, string> = {}, env: Record<string, string> = {}) {
    const { name, sha, ref, payload } = this.trigger!;
    const runner = new Sandbox({ "event.json": JSON.stringify(payload), output: "", summary: "", "temp/.keep": "" });
    const [stdout, stderr, [status]] = await this.server.during((url) => {
      const child = spawn(NODE, [join(DIST, "action.js")], {
        cwd: this.workspace.root,
        env: {
          ...withoutProxies(PLAIN_ENV),
          ...inputVariables(inputs),
          GITHUB_SERVER_URL: url,
          GITHUB_API_URL: `${url}/api/v3`,
          GITHUB_GRAPHQL_URL: `${url}/api/graphql`,
          GITHUB_REPOSITORY: REPOSITORY,
          GITHUB_EVENT_NAME: name,
          GITHUB_EVENT_PATH: runner.path("event.json"),
          GITHUB_SHA: sha,
          GITHUB_REF: ref,
          GITHUB_WORKSPACE: this.workspace.root,
          GITHUB_OUTPUT: runner.path("output"),
          GITHUB_STEP_SUMMARY: runner.path("summary"),
          RUNNER_TEMP: runner.path("temp"),
          GAUSSDB_LINT_WAIT_UNIT_MS: "1",
          ...env,
        },
      });
      return Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    });
    expect(this.server.faults).toEqual([]);
    expect(stderr).toBe("");
    expect(stdout).not.toContain("Please report this");
    return {
      status: status as number,
      stdout,
      summary: runner.read("summary"),
      outputs: outputsIn(runner.read("output")),
      ...commandsIn(stdout),
    };
  }
}

function withoutProxies(env: object) {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !/_proxy$|^INPUT_/i.test(name)));
}

function inputVariables(given: Record<string, string>) {
  expect(Object.keys(METADATA.inputs)).toEqual(expect.arrayContaining(Object.keys(given)));
  const values: Record<string, string> = { token: TOKEN, ...given };
  const entries = Object.entries(METADATA.inputs);
  return Object.fromEntries(
    entries.map(([name, input]) => [`INPUT_${name.toUpperCase()}`, values[name] ?? input.default ?? ""]),
  );
}

function outputsIn(file: string): Record<string, string | undefined> {
  return Object.fromEntries(
    Array.from(file.matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm), ([, name, , value]) => [name!, value]),
  );
}

/** `found` has a `path:line level` for each finding's annotation; `warnings` and `errors` are the Action's own. */
function commandsIn(stdout: string) {
  const findings = stdout.matchAll(/^::(\w+) file=(.*?),line=(\d+)/gm);
  const own = (level: string) => stdout.match(new RegExp(`(?<=^::${level} title=gaussdb-lint::).*`, "gm")) ?? [];
  return {
    found: Array.from(findings, ([, level, path, line]) => `${decodeURIComponent(path!)}:${line} ${level}`),
    warnings: [...own("warning")],
    errors: [...own("error")],
  };
}

/** `count` files with the same content, or each with its own. */
export function many(count: number, pattern: string, content: string) {
  const numbered = (template: string, index: number) => template.replaceAll("#", String(index));
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [numbered(pattern, index), numbered(content, index)]),
  );
}
