import type { NodeKind } from "../syntax/tree.js";
import type { Statement } from "./statements.js";

export interface Script {
  readonly statements: readonly Statement[];
}

const IN_A_TEARDOWN = new Set<NodeKind | undefined>([
  "Drop",
  "Purge",
  "Commit",
  "AlterSession",
  "SetParameter",
  "ClientCommand",
  "StrayTerminator",
  undefined,
]);

/** Keeps the given order, but puts what creates an object before what uses it, and what only drops things last. */
export function loadOrder<File extends Script>(files: readonly File[]): File[] {
  const providers = providersByName(files);
  const needs = files.map((file, index) => neededFiles(file, index, providers));
  const isTeardown = files.map((file, index) => onlyDrops(file) && !makesRoom(file, index, providers));
  const order = needsFirst(needs);
  return [...order.filter((index) => !isTeardown[index]), ...order.filter((index) => isTeardown[index])].map(
    (index) => files[index] as File,
  );
}

/** For each name, the indexes of the files that provide it, in rising order. */
export function providersByName(files: readonly Script[]): Map<string, number[]> {
  const providers = new Map<string, number[]>();
  files.forEach(({ statements }, index) => {
    for (const name of new Set(statements.flatMap(({ provides }) => provides))) {
      const known = providers.get(name);
      if (known) known.push(index);
      else providers.set(name, [index]);
    }
  });
  return providers;
}

function neededFiles({ statements }: Script, index: number, providers: Map<string, number[]>): number[] {
  const needed = new Set<number>();
  for (const name of new Set(statements.flatMap(({ uses }) => uses))) {
    const files = providers.get(name) ?? [];
    if (files[0] !== undefined && !files.includes(index)) needed.add(files[0]);
  }
  return [...needed].sort((a, b) => a - b);
}

function onlyDrops({ statements }: Script): boolean {
  return (
    statements.some(({ drops }) => drops) &&
    statements.every(
      ({ kind, sent }) => IN_A_TEARDOWN.has(kind) || (kind === "AlterTable" && /\bDROP\s+CONSTRAINT\b/i.test(sent)),
    )
  );
}

/** A migration that drops what an earlier one made, for a later one to make again, must stay between them. */
function makesRoom({ statements }: Script, index: number, providers: Map<string, number[]>): boolean {
  return statements.some(({ drops = "" }) => {
    const files = providers.get(drops) ?? [];
    return files.some((other) => other < index) && files.some((other) => other > index);
  });
}

/** Tarjan's algorithm, so that files which need each other keep their order. */
function needsFirst(needs: readonly (readonly number[])[]): number[] {
  const order: number[] = [];
  const open: number[] = [];
  const depths = new Map<number, number>();
  const visit = (file: number): number => {
    const known = depths.get(file);
    if (known !== undefined) return known;
    const depth = open.push(file) - 1;
    depths.set(file, depth);
    const lowest = (needs[file] ?? []).reduce((low, needed) => Math.min(low, visit(needed)), depth);
    if (lowest < depth) return lowest;
    for (const member of open.splice(depth).sort((a, b) => a - b)) {
      depths.set(member, Infinity);
      order.push(member);
    }
    return Infinity;
  };
  needs.forEach((_, file) => visit(file));
  return order;
}
