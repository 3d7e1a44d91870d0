/** Maps each accepted spelling to the full name, from a list such as `PRO[MPT] EXIT`. */
export function abbreviations(list: string): ReadonlyMap<string, string> {
  const names = new Map<string, string>();
  for (const entry of list.trim().split(/\s+/)) {
    const [shortest = "", rest = ""] = entry.split(/[[\]]/);
    const name = shortest + rest;
    for (let length = shortest.length; length <= name.length; length++) names.set(name.slice(0, length), name);
  }
  return names;
}

const SQL_PLUS = `
  ACC[EPT] A[PPEND] ARCHIVE ARGUMENT ATTR[IBUTE] BRE[AK] BTI[TLE] C[HANGE] CL[EAR] COL[UMN] COMP[UTE] CONFIG CONN[ECT]
  COPY DEF[INE] DEL DESC[RIBE] DISC[ONNECT] DOC[UMENT] ED[IT] EXEC[UTE] EXIT GET HELP HIST[ORY] HO[ST] I[NPUT] L[IST]
  OERR ORADEBUG PASSW[ORD] PAU[SE] PING PRI[NT] PRO[MPT] QUIT RECOVER REM[ARK] REPF[OOTER] REPH[EADER] R[UN]
  SAV[E] SET SHO[W] SHUTDOWN SPO[OL] STA[RT] STARTUP STORE TIMI[NG] TTI[TLE] UNDEF[INE] VAR[IABLE]
  WHENEVER XQUERY
`;

const SQLCL = `
  ALIAS APEX BRIDGE CD CODESCAN CONNMGR CTAS DATAPUMP DDL FORMAT INFO[RMATION] LB LIQUIBASE LOAD MLE OCI PROJECT PWD
  REPEAT REST SCRIPT SODA SSHTUNNEL TNSPING UNLOAD WHICH
`;

export const COMMAND_NAMES = abbreviations(SQL_PLUS + SQLCL);

/** Commands written as a sign, which need no blank after them. */
export const COMMAND_SIGNS: ReadonlyMap<string, string> = new Map([
  ["@", "@"],
  ["!", "HOST"],
  ["$", "HOST"],
  ["#", "REMARK"],
  ["?", "HELP"],
]);
