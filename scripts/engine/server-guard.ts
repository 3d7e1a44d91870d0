import { baseName } from "../../src/syntax/names.js";
import type { Node } from "../../src/syntax/tree.js";
import type { Connection } from "../../src/verify/connection.js";
import { query, quotedName, roles } from "./server.js";

const CHANGES_SERVER = /\b(?:ALTER\s+SYSTEM|(?:CREATE|ALTER|DROP)\s+(?:DATABASE(?!\s+LINK)|TABLESPACE|PROFILE))\b/i;
const CHANGES_ACCOUNT = /\b(?:(?:ALTER|DROP)\s+(?:USER|ROLE|OWNED)|GRANT|REVOKE)\b/i;
/** In a string, the account's name may be anything. */
const ALTERS_ACCOUNT = /\b(?:ALTER|DROP)\s+(?:USER|ROLE|OWNED)\b/i;
const STORED_UNITS = new Set(["CreateRoutine", "CreatePackage", "CreatePackageBody"]);

/**
 * Keeps scripts from changing what lies outside their throw-away database. It prevents accidents, not attacks: it does
 * not look into stored routines.
 */
export class ServerGuard {
  private readonly named = new Set<string>();

  private constructor(
    private readonly server: Connection,
    private readonly existing: ReadonlySet<string>,
  ) {}

  static async of(server: Connection): Promise<ServerGuard> {
    return new ServerGuard(server, new Set((await roles(server)).map((role) => role.toUpperCase())));
  }

  /** Whether a statement must not be sent. Of one that may, it notes the roles that it could create. */
  forbids(body: Node): boolean {
    if (STORED_UNITS.has(body.kind)) return false;
    const text = body.tokens.map((token) => token.text).join(" ");
    const runsStrings = body.kind === "AnonymousBlock" || body.kind === "DoBlock";
    const code = runsStrings ? text : body.tokens.map((token) => (token.kind === "String" ? "" : token.text)).join(" ");
    if (CHANGES_SERVER.test(code) || (runsStrings && ALTERS_ACCOUNT.test(code))) return true;
    const words = code.toUpperCase().match(/[\p{L}\p{N}_$#]+/gu) ?? [];
    if (CHANGES_ACCOUNT.test(code) && words.some((word) => this.existing.has(word))) return true;
    if (/\bCREATE\s+(?:USER|ROLE)\b/i.test(code)) for (const word of words) this.named.add(word);
    return false;
  }

  /** The role that a statement creates, unless the server had it before. */
  newRole(body: Node): Node<"Name"> | undefined {
    if (body.kind !== "CreateUser" && body.kind !== "CreateRole") return undefined;
    return this.existing.has(baseName(body.parts.name).toUpperCase()) ? undefined : body.parts.name;
  }

  /** Roles that others made meanwhile are left alone. */
  async removeNewRoles(): Promise<void> {
    for (const role of await roles(this.server)) {
      const key = role.toUpperCase();
      if (this.named.has(key) && !this.existing.has(key)) await query(this.server, `DROP ROLE ${quotedName(role)}`);
    }
  }
}
