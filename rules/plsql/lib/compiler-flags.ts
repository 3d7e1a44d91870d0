import { asEntries, type Option, type RuleContext } from "../../../src/rule/index.js";
import { baseName, qualifierOf } from "../../../src/syntax/names.js";
import type { Token } from "../../../src/syntax/token.js";
import type { Tree } from "../../../src/syntax/tree.js";
import { NotStatic, type OracleVersion, type StaticScope, type StaticValue } from "./static-expressions.js";

const KEYWORD_VALUES: Readonly<Record<string, StaticValue>> = { TRUE: true, FALSE: false, NULL: null };

export const PLSQL_CCFLAGS: Option<ReadonlyMap<string, StaticValue>> = {
  name: "plsql_ccflags",
  origin: "gaussdb",
  description: "The flags that `$IF` and `$$flag` read, as in Oracle's parameter of this name.",
  shape: "mapping",
  takes: "flags with their values, which are TRUE, FALSE, NULL or a whole number, as in debug:true,level:2",
  default: new Map(),
  defaultLabel: "none",
  parse(raw) {
    const entries = asEntries(raw)?.map(([flag, text]) => [flag.toUpperCase(), flagValue(text)] as const);
    if (!entries || entries.some(([, value]) => value === undefined)) return undefined;
    return new Map(entries.map(([flag, value]) => [flag, value ?? null]));
  },
};

function flagValue(text: string): StaticValue | undefined {
  return /^-?\d+$/.test(text) ? Number(text) : KEYWORD_VALUES[text.toUpperCase()];
}

export const ORACLE_VERSION: Option<OracleVersion> = {
  name: "oracle_version",
  origin: "gaussdb",
  description: "The Oracle release that `DBMS_DB_VERSION` stands for in `$IF`.",
  shape: "text",
  takes: "a release such as 11.2 or 19",
  default: { version: 19, release: 0 },
  defaultLabel: "19",
  parse(raw) {
    const [, version, release] = /^(\d+)(?:\.(\d+))?(?:[cgi]|ai)?$/i.exec(typeof raw === "string" ? raw : "") ?? [];
    return version === undefined ? undefined : { version: Number(version), release: Number(release ?? 0) };
  },
};

/** Oracle's defaults for the compiler's parameters, which can be read as flags. */
const COMPILER_PARAMETERS: Readonly<Record<string, StaticValue>> = {
  PLSQL_OPTIMIZE_LEVEL: 2,
  PLSQL_DEBUG: false,
  PLSQL_CODE_TYPE: "INTERPRETED",
  PLSQL_WARNINGS: "DISABLE:ALL",
  PLSCOPE_SETTINGS: "IDENTIFIERS:NONE",
  NLS_LENGTH_SEMANTICS: "BYTE",
};

const UNIT_TYPES = {
  CreatePackage: "PACKAGE",
  CreatePackageBody: "PACKAGE BODY",
  CreateTrigger: "TRIGGER",
  CreateType: "TYPE",
  CreateTypeBody: "TYPE BODY",
} as const;

/** What the directives of one statement can read. */
export class CompilerScope implements StaticScope {
  /** The flags that were read and have no value. */
  readonly unset = new Set<string>();

  constructor(
    private readonly tree: Tree,
    private readonly context: RuleContext,
  ) {}

  get catalog(): StaticScope["catalog"] {
    return this.context.catalog;
  }

  get oracle(): OracleVersion {
    return this.context.option(ORACLE_VERSION);
  }

  inquire(token: Token): StaticValue {
    const flag = token.value.slice("$$".length);
    const flags = this.context.option(PLSQL_CCFLAGS);
    const value = flags.has(flag) ? flags.get(flag) : this.predefined(flag, token);
    if (value === undefined) this.unset.add(token.text);
    return value ?? null;
  }

  private predefined(flag: string, token: Token): StaticValue | undefined {
    switch (flag) {
      case "PLSQL_LINE":
        return this.lineOf(token);
      case "PLSQL_UNIT":
        return this.unit()?.name ?? null;
      case "PLSQL_UNIT_TYPE":
        return this.unit()?.type ?? "ANONYMOUS BLOCK";
      case "PLSQL_UNIT_OWNER": {
        const unit = this.unit();
        if (unit && unit.owner === undefined) throw new NotStatic(token.text);
        return unit?.owner ?? null;
      }
      default:
        return COMPILER_PARAMETERS[flag];
    }
  }

  /** Oracle counts from the line that names the kind of unit. */
  private lineOf(token: Token): number {
    const { body, source } = this.tree;
    const first = body && "head" in body.parts ? body.parts.head?.tokenAfter : body?.firstToken;
    if (!first || token.source !== source) throw new NotStatic(token.text);
    return source.slice(first.start, token.start).split(/\r\n?|\n/).length;
  }

  private unit(): { name: string; owner: string | undefined; type: string } | undefined {
    const { body } = this.tree;
    switch (body?.kind) {
      case "CreateRoutine":
      case "CreatePackage":
      case "CreatePackageBody":
      case "CreateTrigger":
      case "CreateType":
      case "CreateTypeBody": {
        const type = body.kind === "CreateRoutine" ? body.parts.subprogram.parts.keyword.value : UNIT_TYPES[body.kind];
        return { name: baseName(body.parts.name), owner: qualifierOf(body.parts.name), type };
      }
      default:
        return undefined;
    }
  }
}
