import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { inject } from "vitest";

export type Files = Record<string, string | Uint8Array>;

export interface SpawnOptions {
  /** Relative to the sandbox. */
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

const inherited = Object.entries(process.env).filter(([name]) => !/^(?:GIT_|GITHUB_|FORCE_COLOR|NO_COLOR)/.test(name));

/** The environment without what would make git or the output differ from one machine to the next. */
export const PLAIN_ENV = {
  ...Object.fromEntries(inherited),
  XDG_CACHE_HOME: join(inject("scratch"), "cache"),
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.invalid",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.invalid",
};

/** A temporary folder outside the checkout, removed when the run ends. */
export class Sandbox {
  readonly root = mkdtempSync(join(inject("scratch"), "box-"));

  constructor(files: Files = {}) {
    this.write(files);
  }

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
    return this;
  }

  link(name: string, target: string) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    symlinkSync(target, this.path(name));
    return this;
  }

  read(name: string) {
    return readFileSync(this.path(name), "utf8");
  }

  has(name: string) {
    return existsSync(this.path(name));
  }

  /** The regular files under a folder, relative to it and sorted. */
  list(folder = ".") {
    return readdirSync(this.path(folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.path(folder), join(entry.parentPath, entry.name)))
      .sort();
  }

  spawn(command: string, args: readonly string[], { cwd = ".", input, env }: SpawnOptions = {}) {
    const options = { cwd: this.path(cwd), input, env: { ...PLAIN_ENV, ...env }, maxBuffer: Infinity };
    const { status, stdout, stderr, error } = spawnSync(command, args, options);
    if (error) throw error;
    return { status, stdout: stdout.toString(), stderr: stderr.toString(), bytes: stdout };
  }

  /** Runs a command that has to succeed, and returns its output. */
  must(command: string, args: readonly string[], options?: SpawnOptions) {
    const { status, stdout, stderr } = this.spawn(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  git(...args: string[]) {
    return this.must("git", args);
  }

  /** Commits everything, in a repository on the branch main that is made if need be. */
  commit() {
    if (!this.has(".git")) this.git("init", "-q", "-b", "main");
    this.git("add", "-A");
    this.git("commit", "-q", "--allow-empty", "-m", "Change");
    return this;
  }
}
