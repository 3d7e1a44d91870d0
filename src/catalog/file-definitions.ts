import { LineIndex } from "../source/line-index.js";
import { countLeading } from "../source/sorted.js";
import { ConstantSql } from "../syntax/constant-sql.js";
import { settingsAfter } from "../syntax/grammar/client/settings-after.js";
import { parseScript, parseStatementAt } from "../syntax/script.js";
import { DEFAULT_SETTINGS } from "../syntax/script-settings.js";
import type { Tree } from "../syntax/tree.js";
import { afterDataStatements } from "./data-statements.js";
import { ANY_VIEW, definedNames, isDefinition, segmentKeys } from "./defined-names.js";
import { type DefiningFile, Definition, type TreeCache } from "./definition.js";

const NONE: readonly Definition[] = [];

/** The definitions in one file, by upper-case name. */
export class FileDefinitions {
  private readonly byName = new Map<string, Definition[]>();
  private readonly byQualifier = new Map<string, Definition[]>();
  private readonly all: Definition[] = [];
  private readonly file: DefiningFile;
  private released = 0;

  /** It starts empty, and is shown the file's statements in order. */
  constructor(path: string, text: string, cache: TreeCache) {
    this.file = { path, lines: new LineIndex(text), cache };
  }

  static ofWhole(path: string, text: string, cache: TreeCache): FileDefinitions {
    const definitions = new FileDefinitions(path, text, cache);
    for (let offset = 0, settings = DEFAULT_SETTINGS; offset < text.length;) {
      const tree = parseStatementAt(text, afterDataStatements(text, offset, settings), settings);
      definitions.note(tree);
      settings = settingsAfter(tree);
      offset = tree.end;
    }
    return definitions;
  }

  note(tree: Tree): void {
    if (isDefinition(tree)) this.add(tree);
    else if (tree.body?.lastToken.value === ";") this.addDynamic(tree);
  }

  named(key: string): readonly Definition[] {
    return this.byName.get(key) ?? NONE;
  }

  qualifiedBy(key: string): readonly Definition[] {
    return this.byQualifier.get(key) ?? NONE;
  }

  /** How many of the definitions start before an offset. */
  countBefore(offset: number): number {
    return countLeading(this.all, (definition) => definition.offset < offset);
  }

  /** Lets a noted statement's definition use this tree, until it is released. */
  hold(tree: Tree): void {
    if (isDefinition(tree)) this.all[this.countBefore(tree.start)]?.hold(tree);
  }

  releaseBefore(offset: number): void {
    while (this.all[this.released]?.releaseIfBefore(offset)) this.released++;
  }

  /** Idempotent migrations create their objects from inside an anonymous block. */
  private addDynamic(block: Tree): void {
    for (const statement of block.root?.descendants("ExecuteImmediate") ?? []) {
      const constant = ConstantSql.of(statement);
      for (const tree of parseScript(constant?.text ?? "", block.settings)) {
        if (isDefinition(tree)) this.add(tree, constant);
      }
    }
  }

  private add(tree: Tree, constant?: ConstantSql): void {
    if (!tree.body) return;
    const definition = new Definition(this.file, tree.body, constant);
    this.all.push(definition);
    if (definition.kind === "CreateView") file(this.byName, ANY_VIEW, definition);
    for (const name of definedNames(tree)) {
      const keys = segmentKeys(name);
      file(this.byName, keys.at(-1), definition);
      file(this.byQualifier, keys.at(-2), definition);
    }
  }
}

function file(index: Map<string, Definition[]>, key: string | undefined, definition: Definition): void {
  if (key === undefined) return;
  const definitions = index.get(key);
  if (!definitions) index.set(key, [definition]);
  else if (definitions.at(-1) !== definition) definitions.push(definition);
}
