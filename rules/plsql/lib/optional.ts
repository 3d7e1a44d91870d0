import { type Conversion, Refusal, refuse } from "../../../src/rule/index.js";

/** For a conversion that the user asked for and the target does not need: a refusal is then only a note. */
export function asOptional(conversion: Conversion): Conversion {
  return conversion instanceof Refusal ? refuse(conversion.reason, "note") : conversion;
}
