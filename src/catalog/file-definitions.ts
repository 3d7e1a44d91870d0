import { LineIndex } from "../source/line-index.js";
import { ConstantSql } from "../syntax/constant-sql.js";
import { parseScript } from "../syntax/script.js";
import type { Tree } from "../syntax/tree.js";
import { definedNames, isDefinition, segmentKeys } from "./defined-names.js";
import { type DefiningFile, Definition, type TreeCache } from "./definition.js";

/** The definitions in one file, by upper-case name. */
export class FileDefinitions {
  private readonly byName = new Map<string, Definition[]>();
  private readonly byQualifier = new Map<string, Definition[]>();
  private readonly all: Definition[] = [];
  private readonly file: DefiningFile;

  /** `trees` spares parsing the file when the caller has done so. */
  constructor(path: string, text: string, cache: TreeCache, trees?: readonly Tree[]) {
    this.file = { path, lines: new LineIndex(text), cache };
    for (const tree of trees ?? parseScript(text)) {
      if (isDefinition(tree)) this.add(tree, trees !== undefined);
      else if (tree.body?.lastToken.value === ";") this.addDynamic(tree);
    }
  }

  named(key: string): readonly Definition[] {
    return this.byName.get(key) ?? [];
  }

  qualifiedBy(key: string): readonly Definition[] {
    return this.byQualifier.get(key) ?? [];
  }

  releaseTrees(): void {
    for (const definition of this.all) definition.release();
  }

  /** Idempotent migrations create their objects from inside an anonymous block. */
  private addDynamic(block: Tree): void {
    for (const statement of block.root?.descendants("ExecuteImmediate") ?? []) {
      const constant = ConstantSql.of(statement);
      for (const tree of parseScript(constant?.text ?? "", block.settings)) {
        if (isDefinition(tree)) this.add(tree, false, constant);
      }
    }
  }

  private add(tree: Tree, keepsTree: boolean, constant?: ConstantSql): void {
    if (!tree.body) return;
    const definition = new Definition(this.file, tree.body, keepsTree ? tree : undefined, constant);
    this.all.push(definition);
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
