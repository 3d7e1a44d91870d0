import type { Node } from "../../../src/syntax/tree.js";
import { integerOf, optionNamed, type SequenceOption } from "../../common/sequence-options.js";

const LARGEST = 2n ** 63n - 1n;
/** Oracle's own bounds, which DBMS_METADATA spells out. */
const NO_LIMIT = 10n ** 27n - 1n;
const KEPT = ["START WITH", "INCREMENT BY", "MINVALUE", "MAXVALUE", "CACHE", "CYCLE"];

export function startsAtLimit(identity: Node<"Identity">): boolean {
  return optionNamed(identity, "START WITH")?.parts.value?.firstToken.value === "LIMIT";
}

export function isBeyond64Bits(option: SequenceOption): boolean {
  return magnitude(option) > LARGEST;
}

/** Whether a bound that someone chose does not fit in 64 bits. */
export function losesRange({ parts }: Node<"Identity">): boolean {
  return parts.options.some((option) => isBeyond64Bits(option) && magnitude(option) < NO_LIMIT);
}

/** The options that a GaussDB sequence needs. The others spell out a default, or matter only to a cluster. */
export function sequenceOptions({ parts }: Node<"Identity">): SequenceOption[] {
  return parts.options.filter((option) => KEPT.includes(option.parts.name) && !isBeyond64Bits(option));
}

/** Whether it counts up by ones from a positive number, with no end of its own, as a serial column can. */
export function countsLikeSerial(identity: Node<"Identity">): boolean {
  return sequenceOptions(identity).every((option) => {
    const { name } = option.parts;
    if (name === "START WITH") return (integerOf(option) ?? 0n) > 0n;
    return name === "CACHE" || (name !== "MAXVALUE" && integerOf(option) === 1n);
  });
}

function magnitude(option: SequenceOption): bigint {
  const value = integerOf(option) ?? 0n;
  return value < 0n ? -value : value;
}
