import {
  type Conversion,
  converts,
  defineRule,
  inCaseOf,
  insertAfter,
  refuse,
  rejected,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import { quoteString } from "../../src/syntax/literals.js";
import { baseName, storedName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import {
  ALTER_SEQUENCE_CACHE,
  ALTER_SEQUENCE_FREELY,
  SEQUENCE_CYCLE,
} from "../../src/target/capabilities/sequences.js";
import { spellName } from "../names/lib/spelling.js";
import { integerOf, optionNamed, type SequenceOption } from "../common/sequence-options.js";
import { findCreation } from "./lib/creations.js";
import { commentOutOption, describeSequence, listNames } from "./lib/options.js";

type Alteration = Node<"AlterSequence">;

const FIXED = ["INCREMENT BY", "MINVALUE", "NOMINVALUE", "NOCYCLE", "RESTART", "START WITH"];

export default defineRule({
  id: "alter_sequence",
  origin: "gaussdb",
  title: "Changes to a sequence",
  description: `GaussDB's ALTER SEQUENCE changes only MAXVALUE and, on later centralized versions, CACHE; and it does not
    change MAXVALUE from inside PL/SQL. openGauss takes every option.

    A statement that only restarts the sequence becomes a call of \`setval\`. A change of CACHE becomes a comment where the
    target has none. Other changes are errors.

    A bare RESTART goes back to MINVALUE on Oracle, and to START WITH on openGauss, so the number is written out.`,
  advice: "Drop the sequence, create it again with the new options, and restore its position with setval.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes what the target takes", "The sequence gives the same numbers."),
  },
  consults: [ALTER_SEQUENCE_FREELY, ALTER_SEQUENCE_CACHE],
  examples: [
    {
      oracle: "CREATE SEQUENCE batch_ids;\nALTER SEQUENCE batch_ids RESTART START WITH 500;",
      gaussdb: "CREATE SEQUENCE batch_ids;\nSELECT setval('batch_ids', 500, false);",
    },
  ],
  visit: {
    AlterSequence(alteration, context) {
      if (context.target.has(ALTER_SEQUENCE_FREELY)) return checkBareRestart(alteration, context);
      checkCache(alteration, context);
      const fixed = alteration.parts.options.filter((option) => isFixed(option, context));
      const [first] = fixed;
      if (!first) return;
      context.report({
        at: first,
        problem: `${describeSequence(alteration)} is altered with ${listNames(fixed)}, which the target does not take here.`,
        convert: () => toSetval(alteration, context),
      });
    },
  },
});

function isFixed({ parts: { name } }: SequenceOption, context: RuleContext): boolean {
  if (name.endsWith("MAXVALUE")) return context.isDynamic;
  // Where CYCLE does not exist at all, it has a rule of its own.
  return name === "CYCLE" ? context.target.has(SEQUENCE_CYCLE) : FIXED.includes(name);
}

function checkCache(alteration: Alteration, context: RuleContext): void {
  const cache = optionNamed(alteration, "CACHE");
  if (!cache || context.target.has(ALTER_SEQUENCE_CACHE)) return;
  context.report({
    at: cache,
    problem: `${describeSequence(alteration)} gets another CACHE, which the target cannot change.`,
    ...(context.converts ? { level: "warning", consequence: "It keeps the cache that it was created with." } : {}),
    convert: () => commentOutOption(alteration, cache, context),
  });
}

function checkBareRestart(alteration: Alteration, context: RuleContext): void {
  const restart = optionNamed(alteration, "RESTART");
  if (!restart || restart.parts.value || optionNamed(alteration, "START WITH")) return;
  const start = restartValue(alteration, context);
  context.report({
    at: restart,
    problem: `${describeSequence(alteration)} restarts at its bound on Oracle, but at its START WITH here.`,
    ...(context.converts ? {} : { level: "warning", consequence: "It may give other numbers." }),
    advice: "Add START WITH and the number.",
    convert: () =>
      start === undefined
        ? refuse("the project does not show its bound", "warning")
        : [insertAfter(restart, `${inCaseOf(restart.firstToken, " WITH")} ${start}`)],
  });
}

function toSetval(alteration: Alteration, context: RuleContext): Conversion {
  const { options, name, ifExists } = alteration.parts;
  const onlyRestarts = options.every(({ parts }) => parts.name === "RESTART" || parts.name === "START WITH");
  if (!onlyRestarts || !optionNamed(alteration, "RESTART") || ifExists)
    return refuse("no statement there makes this change");
  if (name.parts.segments.some(({ kind }) => kind === "Placeholder")) return refuse("its name is not known");
  const start = restartValue(alteration, context);
  if (start === undefined) return refuse("the project does not show the number that it restarts at");
  const sequence = quoteString(name.parts.segments.map((segment) => spellName(context, storedName(segment))).join("."));
  return [replaceNode(alteration, `${inCaseOf(alteration.firstToken, "SELECT")} setval(${sequence}, ${start}, false)`)];
}

function restartValue(alteration: Alteration, { catalog }: RuleContext): bigint | undefined {
  const given = alteration.parts.options.find(
    ({ parts }) => parts.value && ["RESTART", "START WITH"].includes(parts.name),
  );
  if (given) return integerOf(given);
  const creation = findCreation(catalog, alteration.parts.name)?.body;
  const isEverRebounded = catalog
    .definitions(baseName(alteration.parts.name), "AlterSequence")
    .some(({ body }) => body.parts.options.some(({ parts }) => /(MIN|MAX)VALUE|INCREMENT/.test(parts.name)));
  if (!creation || isEverRebounded) return undefined;
  const descends = (integerOf(optionNamed(creation, "INCREMENT BY")) ?? 1n) < 0n;
  const bound = optionNamed(creation, descends ? "MAXVALUE" : "MINVALUE");
  if (bound) return integerOf(bound);
  return descends ? -1n : 1n;
}
