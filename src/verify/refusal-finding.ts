import databaseRefusal from "../../rules/tool/database_refusal.js";
import { fileFault } from "../engine/file-faults.js";
import type { Finding } from "../finding.js";
import { holdsSecret, MASK } from "../report/redact.js";
import type { EditMap } from "../source/edit-map.js";
import type { LineIndex } from "../source/line-index.js";
import type { ConvertedFile, Refusal } from "./load.js";

export interface VerifyFinding extends Finding {
  /** The database's error code, in a finding of the rule `database_refusal`. */
  readonly sqlstate?: string;
}

export interface SourceFile extends ConvertedFile {
  readonly path: string;
  /** Of the Oracle source. */
  readonly lines: LineIndex;
  readonly conversion: EditMap;
}

const MAX_MESSAGE_LENGTH = 300;

export function refusalFinding(file: SourceFile, refusal: Refusal): VerifyFinding {
  const { sqlstate } = refusal.error;
  const problem = `The database refuses this: ${shownMessage(file, refusal)} (SQLSTATE ${sqlstate}).`;
  const region = file.lines.region(file.conversion.original(refusal.at));
  return { ...fileFault(databaseRefusal, file.path, problem), ...region, sqlstate };
}

/** The server may quote any piece of a password, so near one nothing that it quotes is shown. */
function shownMessage({ text }: ConvertedFile, { error, statement }: Refusal): string {
  const isSensitive = holdsSecret(text.slice(statement.start, statement.end)) || holdsSecret(error.message);
  const message = isSensitive ? error.message.replace(/["'].*/, `"${MASK}"`) : error.message;
  return message.length > MAX_MESSAGE_LENGTH ? `${message.slice(0, MAX_MESSAGE_LENGTH)}…` : message.replace(/\.$/, "");
}
