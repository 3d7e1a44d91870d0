import { commentOut, converts, defineRule, refuse, rejected } from "../../src/rule/index.js";
import { DATABASE_LINKS } from "../../src/target/capabilities/client.js";
import { leadingKeywords } from "./lib/statement-kinds.js";

const ABSENT = "The target has no database links.";

export default defineRule({
  id: "database_link",
  origin: "gaussdb",
  title: "Database links",
  description: `Where GaussDB has database links, they lead to another GaussDB database and are defined by host, port and
    database name. Oracle's connect strings cannot be translated, so a link's definition has to be written again. A use of a
    link is a warning on such a target, and an error on the others.`,
  advice: "Define the link with USING (host …, port …, dbname …), or reach the data through a foreign table.",
  default: "ignore",
  values: {
    ignore: rejected(),
    comment: converts(
      "warning",
      "comments the link's definition out",
      "The link does not exist until it is created by hand.",
    ),
  },
  consults: [DATABASE_LINKS],
  examples: [
    {
      oracle: "CREATE DATABASE LINK head_office USING 'hq';",
      gaussdb: "/* gaussdb-lint database_link: CREATE DATABASE LINK head_office USING 'hq'; */",
      parameters: { database_link: "comment" },
    },
  ],
  visit: {
    DatabaseLinkDefinition(node, context) {
      context.report({
        at: leadingKeywords(node, "LINK"),
        problem: context.target.has(DATABASE_LINKS)
          ? `Link ${node.parts.name.text} is defined in Oracle's terms.`
          : ABSENT,
        convert: () => [commentOut(context, node)],
      });
    },
    Drop(node, context) {
      if (node.parts.objectType !== "DATABASE LINK" || (context.target.has(DATABASE_LINKS) && !context.converts))
        return;
      context.report({
        at: leadingKeywords(node, "LINK"),
        problem: context.target.has(DATABASE_LINKS) ? "This drops a link whose definition is left out." : ABSENT,
        convert: () => [commentOut(context, node)],
      });
    },
    DatabaseLink(link, context) {
      if (link.tree.body?.kind === "DatabaseLinkDefinition" || link.tree.body?.kind === "Drop") return;
      if (!context.target.has(DATABASE_LINKS)) {
        const advice = "Reach the data through a foreign table, or from the application.";
        context.report({
          at: link,
          problem: ABSENT,
          advice,
          convert: () => refuse("the statement needs the other database"),
        });
        return;
      }
      context.report({
        at: link,
        level: "warning",
        problem: `This goes through the database link ${link.text}.`,
        consequence: "On the target a link reaches only another GaussDB database.",
        advice: "Migrate the other database too, and define the link again.",
      });
    },
  },
});
