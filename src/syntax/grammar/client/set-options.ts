import type { Node } from "../../tree.js";
import { abbreviations } from "./command-names.js";

export interface SetOption {
  /** The option's full name, or the word in upper case if no client is known to have it. */
  readonly name: string;
  readonly values: string[];
}

export const SET_OPTION_NAMES = abbreviations(`
  APPI[NFO] ARRAY[SIZE] AUTO[COMMIT] AUTOP[RINT] AUTORECOVERY AUTOT[RACE] BLO[CKTERMINATOR] CMDS[EP] COLINVI[SIBLE]
  COLSEP COM[PATIBILITY] CON[CAT] COPYC[OMMIT] COPYTYPECHECK DEF[INE] DESCRIBE DOC[UMENT] ECHO EDITF[ILE] EMB[EDDED]
  ENCODING ERRORDETAILS ERRORL[OGGING] ESC[APE] ESCCHAR EXITC[OMMIT] FEED[BACK] FLAGGER FLU[SH] HEA[DING] HEADS[EP]
  HIST[ORY] INSTANCE JSONPRINT LIN[ESIZE] LOBOF[FSET] LOBPREF[ETCH] LOGSOURCE LONG LONGC[HUNKSIZE] MARK[UP] NEWP[AGE]
  NULL NUMF[ORMAT] NUM[WIDTH] PAGES[IZE] PAU[SE] RECSEP RECSEPCHAR ROWLIMIT ROWPREF[ETCH] SCAN SECUREDCOL
  SERVEROUT[PUT] SHIFT[INOUT] SHOW[MODE] SPACE SQLBL[ANKLINES] SQLC[ASE] SQLCO[NTINUE] SQLFORMAT SQLN[UMBER]
  SQLPLUSCOMPAT[IBILITY] SQLPRE[FIX] SQLP[ROMPT] SQLT[ERMINATOR] STATEMENTC[ACHE] SUF[FIX] TAB TERM[OUT] TI[ME]
  TIMI[NG] TRIM[OUT] TRIMS[POOL] UND[ERLINE] VER[IFY] WRA[P] XMLOPT[IMIZATIONCHECK] XQUERY
`);

/** The options of a SET command: two for `SET SQLBL ON DEFINE OFF`. */
export function setOptions(command: Node<"ClientCommand">): SetOption[] {
  const options: SetOption[] = [];
  for (const { value } of command.parts.arguments) {
    const word = value.toUpperCase();
    const name = SET_OPTION_NAMES.get(word);
    const current = options.at(-1);
    if (current && (name === undefined || current.values.length === 0)) current.values.push(value);
    else options.push({ name: name ?? word, values: [] });
  }
  return options;
}
