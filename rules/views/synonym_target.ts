import { defineRule, leaves } from "../../src/rule/index.js";
import { baseName } from "../../src/syntax/names.js";
import { SEQUENCE_SYNONYMS } from "../../src/target/capabilities/views.js";
import { about, isTableOfThisFile } from "./lib/view-shape.js";

export default defineRule({
  id: "synonym_target",
  origin: "gaussdb",
  title: "Synonyms for sequences and for synonyms",
  description: `GaussDB creates a synonym for any name, but follows it only to a table, view, type, package or routine.
    Centralized 10.0 follows it to a sequence too.`,
  advice: "Name the sequence itself, with its schema. Point a synonym straight at the object.",
  default: "ignore",
  values: { ignore: leaves("error", "The synonym is created, and every use of it fails.") },
  consults: [SEQUENCE_SYNONYMS],
  examples: [{ oracle: "CREATE SEQUENCE ticket_seq;\nCREATE SYNONYM tickets FOR ticket_seq;" }],
  visit: {
    CreateSynonym({ parts: { name, target } }, context) {
      const { catalog } = context;
      if (target.parts.link || isTableOfThisFile(catalog, target)) return;
      const found = about(target, catalog.definitions(baseName(target), "CreateSequence", "CreateSynonym"));
      // A synonym is often named like its object, so only one that leads to another name is surely a link in a chain.
      const culprit = found.find(({ body }) =>
        body.kind === "CreateSequence"
          ? !context.target.has(SEQUENCE_SYNONYMS)
          : baseName(body.parts.target) !== baseName(target),
      );
      if (!culprit) return;
      const kind = culprit.kind === "CreateSequence" ? "sequence" : "synonym";
      context.report({
        at: target,
        problem: `Synonym ${name.text} stands for the ${kind} ${target.text}, which ${context.target.label} does not follow.`,
        related: [culprit.locate(culprit.body.parts.name, `The ${kind} is created here.`)],
      });
    },
  },
});
