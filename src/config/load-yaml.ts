import type { Document, LineCounter, Node } from "yaml";
import { UsageError } from "../files/errors.js";
import { loadYaml } from "./lazy-libraries.cjs";

interface YamlFile {
  readonly name: string;
  readonly document: Document;
  readonly lines: LineCounter;
}

const NULLS = new Set(["", "~", "null"]);

/** A value in a YAML file that knows its line. Every scalar is its source text, so `3.10` is not read as 3.1. */
export class YamlValue {
  private readonly node: unknown;

  private constructor(
    private readonly file: YamlFile,
    written: unknown,
    private readonly offset: number,
  ) {
    this.node = loadYaml().isAlias(written) ? written.resolve(file.document) : written;
    if (this.node === undefined) this.fail("This alias has no anchor. Put a glob that starts with * in quotes.");
  }

  static parse(text: string, name: string): YamlValue {
    const yaml = loadYaml();
    const lines = new yaml.LineCounter();
    const document = yaml.parseDocument(text, { schema: "failsafe", lineCounter: lines, prettyErrors: false });
    const file = { name, document, lines };
    const [error] = document.errors;
    if (error) new YamlValue(file, null, error.pos[0]).fail(`This is not valid YAML: ${error.message}.`);
    const tag = document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    if (tag)
      new YamlValue(file, null, tag.pos[0]).fail("Tags are not allowed. Put a value that starts with ! in quotes.");
    return new YamlValue(file, document.contents, 0);
  }

  get isEmpty(): boolean {
    const { node } = this;
    return node === null || (loadYaml().isScalar(node) && node.type === "PLAIN" && NULLS.has(String(node.value)));
  }

  get isList(): boolean {
    return loadYaml().isSeq(this.node);
  }

  get isMapping(): boolean {
    return loadYaml().isMap(this.node);
  }

  /** `what` names the value in a message. */
  text(what: string): string {
    const { node } = this;
    if (node === null) return "";
    return loadYaml().isScalar(node) ? String(node.value) : this.fail(`${what} takes a single value.`);
  }

  items(what: string): YamlValue[] {
    const { node } = this;
    if (this.isEmpty) return [];
    if (!loadYaml().isSeq(node)) return this.fail(`${what} takes a list.`);
    return node.items.map((item) => this.child(item));
  }

  entries(what: string): { name: string; key: YamlValue; value: YamlValue }[] {
    const { node } = this;
    if (this.isEmpty) return [];
    if (!loadYaml().isMap(node)) return this.fail(`${what} takes lines of the form "name: value".`);
    return node.items.map((pair) => {
      const key = this.child(pair.key);
      return { name: key.text("A key"), key, value: key.child(pair.value) };
    });
  }

  fail(message: string): never {
    throw new UsageError(`${this.file.name}:${Math.max(1, this.file.lines.linePos(this.offset).line)}: ${message}`);
  }

  /** Runs a check that knows nothing of files, and gives its complaint this value's line. */
  check<Value>(validate: () => Value): Value {
    try {
      return validate();
    } catch (error) {
      if (error instanceof UsageError) this.fail(error.message);
      throw error;
    }
  }

  private child(node: unknown): YamlValue {
    return new YamlValue(this.file, node, (node as Node | null)?.range?.[0] ?? this.offset);
  }
}
