import { variableReferences } from "../../../src/syntax/grammar/client/substitution.js";
import { stringValue } from "../../../src/syntax/literals.js";
import { baseName } from "../../../src/syntax/names.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Node } from "../../../src/syntax/tree.js";

export type Account = Node<"CreateUser" | "AlterUser" | "CreateRole" | "AlterRole">;

const ACCOUNT_KINDS = new Set(["CreateUser", "AlterUser", "CreateRole", "AlterRole"]);
const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 32;
const SPECIAL_CHARACTER = /[~!@#$%^&*()\-_=+\\|[{}\];:,<.>/?]/;
const CHARACTER_CLASSES = [/[A-Z]/, /[a-z]/, /\d/, SPECIAL_CHARACTER];

export function isAccount(node: Node | undefined): node is Account {
  return node !== undefined && ACCOUNT_KINDS.has(node.kind);
}

export function isCreation(account: Account): boolean {
  return account.kind === "CreateUser" || account.kind === "CreateRole";
}

export function isQuoted(password: Token): boolean {
  return password.kind === "String" || password.kind === "QuotedName";
}

export function hasVariable(password: Token, { tree }: Account): boolean {
  return variableReferences(password.text, tree.settings).length > 0;
}

/** Why GaussDB's default policy refuses the account's password, if it does. The answer tells nothing of its characters. */
export function passwordFault(account: Account): string | undefined {
  const { method, password } = account.parts.authentication?.parts ?? {};
  if (method === "HASH") return "is given as Oracle's hash, which GaussDB cannot use";
  if (!password || hasVariable(password, account) || password.text.includes("${")) return undefined;
  return meetsPolicy(valueOf(password), baseName(account.parts.name))
    ? undefined
    : "does not meet GaussDB's default policy";
}

function valueOf(password: Token): string {
  if (password.kind === "String") return stringValue(password);
  return password.kind === "QuotedName" ? password.text.slice(1, -1) : password.text;
}

function meetsPolicy(password: string, accountName: string): boolean {
  const characters = [...password];
  const spellsName = [password, characters.toReversed().join("")].some(
    (text) => text.toUpperCase() === accountName.toUpperCase(),
  );
  return (
    characters.length >= MIN_PASSWORD_LENGTH &&
    characters.length <= MAX_PASSWORD_LENGTH &&
    !spellsName &&
    characters.every((character) => CHARACTER_CLASSES.some((kind) => kind.test(character))) &&
    CHARACTER_CLASSES.filter((kind) => kind.test(password)).length >= 3
  );
}
