import { Flaw, orFlaw, type Flaws } from "./flaw.ts";
import { mended } from "./mend.ts";
import { macros, parseDefinition, type Definition, type DefinitionOf } from "./parse-definition.ts";
import { isName, type Token } from "./tokens.ts";

/** The definitions of one module, as they are read. */
export class Definitions {
  private readonly byName = new Map<string, Definition | Flaw>();
  /** For each name that was given to another object again, what the latest such object is called. */
  private readonly latest = new Map<string, string>();

  private readonly repeated: string[] = [];

  constructor(private readonly flaws: Flaws) {}

  read(name: Token, tokens: Token[]): void {
    let parsed = orFlaw(() => parseDefinition(name, tokens));
    if (parsed instanceof Flaw || /^(string|identifier|of)$/i.test(parsed.rest[0]?.text ?? "")) {
      parsed = secondTry(name, tokens) ?? parsed;
    }
    this.define(name, parsed instanceof Flaw ? parsed : parsed.definition);
    if (!(parsed instanceof Flaw)) this.readLeftOver(parsed.rest);
  }

  /** What follows a definition may be another, whose start was too sloppy to be seen. */
  readLeftOver(tokens: Token[]): void {
    let at = 0;
    for (let name = tokens[0]; name; name = tokens[at]) {
      // No definition has two, so that is as far as this one can reach.
      const end = nextAssignment(tokens, nextAssignment(tokens, at) + 1);
      const rest = tokens.slice(at + 1, end);
      const parsed = isName(name.text) && startsAsADefinition(rest) ? secondTry(name, rest) : undefined;
      const message = `Expected a definition, but found ${JSON.stringify(name.text.slice(0, 40))}`;
      this.define(name, parsed?.definition ?? new Flaw(name, message));
      if (!parsed) return;
      at = parsed.rest[0] ? tokens.indexOf(parsed.rest[0], at) : end;
    }
  }

  /** An arc that an OID names in passing is a node, unless the name has another meaning. */
  finish(imports: ReadonlyMap<string, Token>): Map<string, Definition | Flaw> {
    this.repeated.forEach((name) => this.indexByOwnColumns(name));
    for (const definition of [...this.byName.values()]) {
      if (definition instanceof Flaw || definition.kind === "type") continue;
      const { parent, arcs, passed = [] } = definition.oid;
      for (const [name, count] of passed) {
        if (this.byName.has(name.text) || imports.has(name.text)) continue;
        const oid = { parent, arcs: arcs.slice(0, count) };
        this.byName.set(name.text, { kind: "node", name, description: "", oid, forgiven: true });
      }
    }
    return this.byName;
  }

  /** A repeated column is the one that its repeated row means in its INDEX. */
  private indexByOwnColumns(repeated: string): void {
    const column = this.byName.get(repeated) as DefinitionOf<"object">;
    const row = this.byName.get(column.oid.parent?.text ?? "");
    if (!row || row instanceof Flaw || row.kind !== "object" || !row.forgiven) return;
    const original = repeated.replace(/_\d+$/, "");
    for (const { type } of row.index ?? []) if (type.name.text === original) type.name = column.name;
  }

  private define(name: Token, definition: Definition | Flaw): void {
    const earlier = this.byName.get(name.text);
    if (definition instanceof Flaw) this.flaws.add(definition, isName(name.text) && !earlier ? name.text : undefined);
    else this.warnOfLimits(definition);
    if (!earlier || earlier instanceof Flaw) this.byName.set(name.text, definition);
    else if (!(definition instanceof Flaw)) this.defineAgain(definition, earlier);
  }

  private warnOfLimits(definition: Definition): void {
    const flaw = "type" in definition && definition.type.unreadLimits;
    if (flaw)
      this.flaws.add(new Flaw(flaw.place, `${flaw.message}. ${definition.name.text} is served with no range or size`));
  }

  /** Some give two objects one name, or repeat a whole table at another OID. What is repeated hangs from the latest. */
  private defineAgain(again: Definition, earlier: Definition): void {
    const { name } = again;
    const now = (token: Token): Token => ({ ...token, text: this.latest.get(token.text) ?? token.text });
    const warn = (outcome: string): void => this.flaws.add(new Flaw(name, `${name.text} is defined again. ${outcome}`));
    const oid = again.kind === "object" && { ...again.oid, parent: again.oid.parent && now(again.oid.parent) };
    const placeOf = ({ parent, arcs }: { parent?: Token; arcs: number[] }): string => [parent?.text, ...arcs].join();
    if (!oid || earlier.kind === "type" || placeOf(oid) === placeOf(earlier.oid)) {
      return warn(`The one on line ${earlier.name.line} is used`);
    }
    const count = Number(this.latest.get(name.text)?.split("_").at(-1) ?? 1) + 1;
    const text = `${name.text}_${count}`;
    if (this.byName.has(text)) return warn(`The one on line ${earlier.name.line} is used`);
    this.latest.set(name.text, text);
    this.byName.set(text, { ...again, name: now(name), oid, forgiven: true });
    this.repeated.push(text);
    warn(`This one is served as ${text}`);
  }
}

type Parsed = ReturnType<typeof parseDefinition>;

function secondTry(name: Token, tokens: Token[]): Parsed | undefined {
  const parsed = orFlaw(() => parseDefinition(name, mended(tokens)));
  if (parsed instanceof Flaw) return undefined;
  parsed.definition.forgiven = true;
  return parsed;
}

function nextAssignment(tokens: Token[], from: number): number {
  let at = from;
  while (at < tokens.length && tokens[at]?.text !== "::=") at++;
  return at;
}

function startsAsADefinition([first, second]: Token[]): boolean {
  const words = [first, second].map((token) => token?.text.toUpperCase() ?? "");
  return words[0] === "::=" || macros.has(words[0] ?? "") || words.join(" ") === "OBJECT IDENTIFIER";
}
