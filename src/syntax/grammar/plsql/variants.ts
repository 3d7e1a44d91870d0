import { Parser, type Production } from "../../parser.js";
import { DEFAULT_SETTINGS } from "../../script-settings.js";
import type { Token } from "../../token.js";

const MAX_VARIANTS = 32;
const MAX_DIRECTIVES = 200;

/** Whether the tokens hold directives, and `parse` reads all that is left by some choice of their arms. */
export function hasValidVariant(tokens: Token[], parse: Production<unknown>): boolean {
  const directives = tokens.filter(({ value }) => value === "$END").length;
  if (directives === 0 || directives > MAX_DIRECTIVES) return false;
  return new VariantReader(tokens).readAll().some((text) => isValid(text, parse));
}

function isValid(text: string, parse: Production<unknown>): boolean {
  const p = new Parser(text, 0, DEFAULT_SETTINGS);
  p.recover(parse, skipEverything);
  return p.token.kind === "End" && p.tree.errors.length === 0;
}

function skipEverything(p: Parser): void {
  while (p.token.kind !== "End") p.advance();
}

/** Lists the texts that the compiler could be given, those from earlier arms first. */
class VariantReader {
  private position = 0;

  constructor(private readonly tokens: Token[]) {}

  /** The tokens may start inside the first arm of a directive, whose other arms then do not apply. */
  readAll(): string[] {
    let variants = this.readArm();
    while (this.position < this.tokens.length) {
      this.readLaterArms();
      variants = combined(variants, this.readArm());
    }
    return variants.filter((text) => text !== "");
  }

  private readArm(): string[] {
    let variants = [""];
    for (let token = this.tokens[this.position]; token; token = this.tokens[this.position]) {
      if (token.value === "$ELSIF" || token.value === "$ELSE" || token.value === "$END") break;
      variants = combined(variants, this.readPiece(token));
    }
    return variants;
  }

  private readPiece(token: Token): string[] {
    if (token.value === "$IF") {
      this.skipPast("$THEN");
      return [...this.readArm(), ...this.readLaterArms()];
    }
    if (token.value === "$ERROR") {
      this.skipPast("$END");
      return [""];
    }
    this.position++;
    return [`${token.text} `];
  }

  private readLaterArms(): string[] {
    const variants: string[] = [];
    while (this.tokens[this.position]?.value === "$ELSIF") {
      this.skipPast("$THEN");
      variants.push(...this.readArm());
    }
    const hasElse = this.tokens[this.position]?.value === "$ELSE";
    if (hasElse) this.position++;
    variants.push(...(hasElse ? this.readArm() : [""]));
    this.skipPast("$END");
    return variants;
  }

  private skipPast(directive: string): void {
    while (this.position < this.tokens.length && this.tokens[this.position++]?.value !== directive);
  }
}

function combined(heads: string[], tails: string[]): string[] {
  return heads.flatMap((head) => tails.map((tail) => head + tail)).slice(0, MAX_VARIANTS);
}
