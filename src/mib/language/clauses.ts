import { Flaw } from "./flaw.ts";
import { detached, Reader, type Token } from "./tokens.ts";

// prettier-ignore
const clauseNames = new Set([
  "SYNTAX", "UNITS", "ACCESS", "MAX-ACCESS", "STATUS", "DESCRIPTION", "REFERENCE", "INDEX", "AUGMENTS", "DEFVAL",
  "DISPLAY-HINT", "ENTERPRISE", "VARIABLES", "OBJECTS", "REVISION",
]);

/** The clauses of a macro, in any order. Those that nobody asks for may hold anything. */
export class Clauses {
  forgiven = false;
  private readonly clauses = new Map<string, Token[][]>();

  constructor(
    private readonly owner: Token,
    tokens: Token[],
  ) {
    let body: Token[] = [];
    for (const token of tokens) {
      if (!clauseNames.has(token.text)) {
        body.push(token);
        continue;
      }
      const name = token.text.replace("MAX-", "");
      const bodies = this.clauses.get(name) ?? [];
      bodies.push((body = []));
      this.clauses.set(name, bodies);
    }
  }

  /** Quotes inside a string break it into several tokens. */
  text(name: string): string {
    const [body = []] = this.clauses.get(name) ?? [];
    return detached(body.map(({ text }) => text.replaceAll('"', "")).join(""));
  }

  optional<T>(name: string, parse: (reader: Reader) => T): T | undefined {
    const [body, second] = this.clauses.get(name) ?? [];
    if (!body) return undefined;
    if (second) throw new Flaw(this.owner, `The definition has ${name} twice`);
    const reader = new Reader(body, this.owner);
    const result = parse(reader);
    if (reader.next) throw reader.unexpected(`the end of ${name}`);
    this.forgiven ||= reader.forgiven;
    return result;
  }

  required<T>(name: string, parse: (reader: Reader) => T): T {
    const result = this.optional(name, parse);
    if (result === undefined) throw new Flaw(this.owner, `The definition has no ${name}`);
    return result;
  }
}
