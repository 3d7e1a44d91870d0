/** What Oracle's tools, Toad, PL/SQL Developer and common project layouts call SQL files. */
export const SQL_EXTENSIONS: readonly string[] = [
  // Scripts
  ...["sql", "ddl", "dml", "pls", "plb", "plsql", "pdc"],
  // Packages
  ...["pks", "pkb", "pkh", "pck", "pkg", "spc", "bdy", "sps", "spb"],
  // Routines and triggers
  ...["prc", "fnc", "fun", "trg"],
  // Types
  ...["typ", "tps", "tpb", "tyb"],
  // Other objects
  ...["tab", "tbl", "vw", "mvw", "seq", "syn"],
];

const SQL_PATH = new RegExp(`\\.(?:${SQL_EXTENSIONS.join("|")})$`, "i");

export function isSqlPath(path: string): boolean {
  return SQL_PATH.test(path);
}
