import type { Level } from "../../../src/finding.js";
import { type Conversion, Refusal, refuse } from "../../../src/rule/index.js";

/** For a construct that loads as it is, so that a refusal is no error. The default suits one that the user merely asked for. */
export function asOptional(conversion: Conversion, level: Level = "note"): Conversion {
  return conversion instanceof Refusal ? refuse(conversion.reason, level) : conversion;
}
