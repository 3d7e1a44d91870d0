import type { Parser, Production } from "../../parser.js";
import type { Node, NodeKind } from "../../tree.js";
import { words } from "../words.js";
import { atDirective, parseDirective, throughConditionals } from "./conditional.js";
import { atArmEnd, atSubprogram, atUnitEnd } from "./landmarks.js";
import { complainOnce, recoverClause } from "./recovery.js";

const MEMBER_ENDS = words(", ) ; IS AS RETURN BEGIN");
const MEMBER_STOPS = words(", ) IS");

/** Parameters, fields or attributes in brackets, those in `$IF` arms among them. A broken one costs only itself. */
export function parseMemberList(p: Parser, parseMember: Production, holdsMethods = false): Node[] {
  p.expect("(");
  const members = parseMembers(p, (parser) => parseWholeMember(parser, parseMember), holdsMethods);
  const last = members.at(-1);
  if (!last) complainOnce(p, "a name");
  if (!p.accept(")")) complainOnce(p, '"," or ")"');
  return throughConditionals(members);
}

export function ofKind<Kind extends NodeKind>(nodes: Node[], kind: Kind): Node<Kind>[] {
  return nodes.filter((node) => node.kind === kind) as Node<Kind>[];
}

/** A comma next to a directive may stand on either side of it, so there commas are optional. */
function parseMembers(p: Parser, parseMember: Production, holdsMethods: boolean): Node[] {
  const members: Node[] = [];
  for (;;) {
    if (atDirective(p)) {
      members.push(parseDirective(p, () => parseMembers(p, parseMember, holdsMethods)));
    } else if (p.at(",") && p.previous?.value !== "," && p.previous?.value !== "(") {
      p.advance();
      if (p.at(")")) complainOnce(p, "a name");
    } else if ((p.atAny(MEMBER_ENDS) && !p.at(",")) || atArmEnd(p) || atUnitEnd(p)) {
      return members;
    } else if (atSubprogram(p) ? !holdsMethods : members.at(-1)?.kind === "Error" && p.previous?.value !== ",") {
      return members;
    } else {
      members.push(recoverClause(p, parseMember, MEMBER_STOPS));
    }
  }
}

function parseWholeMember(p: Parser, parseMember: Production): Node {
  const member = parseMember(p);
  if (atSubprogram(p)) complainOnce(p, '"," or ")"');
  else if (!p.atAny(MEMBER_ENDS) && !atDirective(p) && !atArmEnd(p) && !atUnitEnd(p)) p.fail('"," or ")"');
  return member;
}
