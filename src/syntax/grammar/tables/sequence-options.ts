import type { Parser } from "../../parser.js";
import type { Node } from "../../tree.js";
import { parseName } from "../names.js";
import { words } from "../words.js";

const VALUED = words("MAXVALUE MINVALUE CACHE");
const NEGATABLE = words("MAXVALUE MINVALUE CYCLE");
const EXTENSIBLE = words("SCALE SHARD");
const FLAGS = words(`
  NOMAXVALUE NOMINVALUE CYCLE NOCYCLE NOCACHE ORDER NOORDER KEEP NOKEEP NOSCALE NOSHARD SESSION GLOBAL
  PARTITION NOPARTITION
`);
const WHOLE_NUMBER = /^(\d+)(?:\.(\d*))?(?:e\+?(\d{1,3}))?$/i;

/** The options of a sequence or an identity column; there may be none. */
export function parseSequenceOptions(p: Parser): Node<"SequenceOption">[] {
  const options: Node<"SequenceOption">[] = [];
  for (;;) {
    const start = p.position;
    const valued = acceptValuedName(p);
    const name = valued ?? acceptFlag(p);
    if (!name) return options;
    options.push(p.finish("SequenceOption", start, { name, value: valued ? parseSequenceValue(p) : undefined }));
  }
}

function acceptValuedName(p: Parser): string | undefined {
  if (p.atAny(VALUED)) return p.advance().value;
  if (p.accept("START")) {
    p.accept("WITH");
    return "START WITH";
  }
  if (p.accept("INCREMENT")) {
    p.accept("BY");
    return "INCREMENT BY";
  }
  if (p.accept("RESTART", "WITH")) return "RESTART";
  return p.peek().kind === "Number" ? p.accept("RESTART")?.value : undefined;
}

function acceptFlag(p: Parser): string | undefined {
  if (p.atAny(FLAGS) || p.at("RESTART")) return p.advance().value;
  if (p.atAny(EXTENSIBLE)) {
    const name = p.advance().value;
    p.acceptOneOf("EXTEND", "NOEXTEND");
    return name;
  }
  if (p.at("NO") && NEGATABLE.has(p.peek().value)) return p.advance().value + p.advance().value;
  if (!p.accept("OWNED", "BY")) return undefined;
  if (!p.accept("NONE")) parseName(p);
  return "OWNED BY";
}

function parseSequenceValue(p: Parser): Node<"SequenceValue"> {
  const start = p.position;
  if (p.accept("LIMIT", "VALUE")) return p.finish("SequenceValue", start, { integer: undefined });
  const sign = p.acceptOneOf("+", "-")?.value === "-" ? -1n : 1n;
  if (p.token.kind !== "Number" && p.token.kind !== "Placeholder") p.fail("a number");
  const magnitude = exactInteger(p.advance().text);
  return p.finish("SequenceValue", start, { integer: magnitude === undefined ? undefined : sign * magnitude });
}

/** Tools print large bounds with an exponent, as in `1.0E+27`. */
function exactInteger(text: string): bigint | undefined {
  const match = WHOLE_NUMBER.exec(text);
  if (!match) return undefined;
  const [, whole = "", fraction = "", exponent = "0"] = match;
  const scaled = BigInt(whole + fraction) * 10n ** BigInt(exponent);
  const divisor = 10n ** BigInt(fraction.length);
  return scaled % divisor === 0n ? scaled / divisor : undefined;
}
