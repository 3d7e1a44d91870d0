import {
  addStatementAfter,
  commentOut,
  type Conversion,
  converts,
  defineRule,
  type Edit,
  inCaseOf,
  insertAfter,
  refuse,
  rejected,
  removeNode,
  replace,
  replaceNode,
  type RuleContext,
} from "../../src/rule/index.js";
import type { Node } from "../../src/syntax/tree.js";
import { type Account, isAccount, isCreation, passwordFault } from "./lib/accounts.js";

type Clause = Node<"AccountClause">;

const PROXY_LOSS = "Nobody connects through a proxy user.";

/** The clauses that are left out, with what is lost where anything but storage is. */
const LEFT_OUT: Readonly<Record<string, string | undefined>> = {
  "DEFAULT TABLESPACE": undefined,
  "TEMPORARY TABLESPACE": undefined,
  "LOCAL TEMPORARY TABLESPACE": undefined,
  CONTAINER: undefined,
  "ENABLE EDITIONS": undefined,
  "DEFAULT ROLE": undefined,
  QUOTA: "The account's space is not limited.",
  PROFILE: "The profile's limits and password rules do not apply.",
  "DEFAULT COLLATION": "The account's tables use the database's collation.",
  "GRANT CONNECT THROUGH": PROXY_LOSS,
  "REVOKE CONNECT THROUGH": PROXY_LOSS,
};
const ORACLE_ONLY = /DIGEST|DICTIONARY|ROLLOVER|CONTAINER_DATA|^READ /;

export default defineRule({
  id: "account_clause",
  origin: "gaussdb",
  title: "Clauses of CREATE USER and ALTER USER",
  description: `Tablespaces, quotas, profiles and Oracle's other clauses become comments. ACCOUNT LOCK gets an ALTER USER of its
    own, and PASSWORD EXPIRE becomes EXPIRED. A clause that holds an account back, READ ONLY or a DEFAULT ROLE other than ALL,
    stays an error, because the account would be allowed more without it.`,
  advice: "Take the clause out. GaussDB limits space with PERM SPACE, and sets password rules for the whole server.",
  default: "convert",
  values: {
    ignore: rejected(),
    convert: converts("note", "writes GaussDB's form, or a comment", "The account is allowed the same."),
  },
  examples: [
    {
      oracle: 'CREATE USER shop IDENTIFIED BY "Ledger_2024" QUOTA UNLIMITED ON users;',
      gaussdb:
        'CREATE USER shop IDENTIFIED BY "Ledger_2024" /* gaussdb-lint account_clause: QUOTA UNLIMITED ON users */;',
    },
  ],
  visit: {
    AccountClause(clause, context) {
      const account = clause.parent;
      if (!isAccount(account)) return;
      const { name } = clause.parts;
      const problem = `GaussDB does not take ${name} in this place.`;
      if (isLeftOut(clause)) {
        const loss = context.converts ? lossWithout(clause) : undefined;
        context.report({
          at: clause,
          problem,
          level: loss ? "warning" : undefined,
          consequence: loss,
          convert: () => leaveOut(clause, account, context),
        });
      } else if (name === "PASSWORD EXPIRE") {
        context.report({ at: clause, problem, convert: () => expire(clause, account) });
      } else if (name.startsWith("ACCOUNT ") && !standsAlone(account)) {
        context.report({ at: clause, problem, convert: () => lockSeparately(clause, account) });
      }
    },
  },
});

function isLeftOut({ parts: { name } }: Clause): boolean {
  return name in LEFT_OUT || ORACLE_ONLY.test(name);
}

function lossWithout({ parts: { name }, tokens }: Clause): string | undefined {
  const limitsNothing = tokens[1]?.value === "UNLIMITED" || tokens[1]?.value === "DEFAULT" || name === "READ WRITE";
  if (limitsNothing) return undefined;
  return name in LEFT_OUT ? LEFT_OUT[name] : "Nothing takes its place.";
}

function holdsBack({ parts: { name }, lastToken }: Clause): boolean {
  return name === "READ ONLY" || (name === "DEFAULT ROLE" && lastToken.value !== "ALL");
}

function standsAlone(account: Account): boolean {
  return !isCreation(account) && !account.parts.authentication && account.parts.clauses.length === 1;
}

function leaveOut(clause: Clause, account: Account, context: RuleContext): Conversion {
  if (holdsBack(clause)) return refuse("the account would be allowed more without it");
  const { authentication, clauses } = account.parts;
  const leavesNothing =
    !isCreation(account) && !authentication && clauses.every((other) => isLeftOut(other) && !holdsBack(other));
  return [leavesNothing ? { ...commentOut(context, account), discards: false } : commentOut(context, clause)];
}

function expire(clause: Clause, account: Account): Edit[] {
  const { authentication } = account.parts;
  const expired = inCaseOf(clause.lastToken, "EXPIRED");
  if (standsAlone(account)) return [replace(clause.lastToken, expired)];
  if (!authentication && !isCreation(account)) return oneClauseEach(account);
  if (!authentication?.parts.password || passwordFault(account)) return [removeNode(clause)];
  const isNext = authentication.tokenAfter === clause.firstToken;
  return isNext ? [replaceNode(clause, expired)] : [insertAfter(authentication, ` ${expired}`), removeNode(clause)];
}

function lockSeparately(clause: Clause, account: Account): Edit[] {
  const { authentication, name } = account.parts;
  if (!authentication && !isCreation(account)) return oneClauseEach(account);
  if (isCreation(account) && clause.parts.name === "ACCOUNT UNLOCK") return [removeNode(clause)];
  return [removeNode(clause), ...addStatementAfter(account, `${alterUser(account)} ${name.text} ${clause.text};`)];
}

/** Gives each clause of an ALTER USER a statement of its own. The edit spans them all, so that it is made first. */
function oneClauseEach(account: Account): Edit[] {
  const head = `${alterUser(account)} ${account.parts.name.text}`;
  return [replaceNode(account, account.parts.clauses.map(({ text }) => `${head} ${text}`).join(";\n"))];
}

function alterUser({ firstToken }: Account): string {
  return inCaseOf(firstToken, "ALTER USER");
}
