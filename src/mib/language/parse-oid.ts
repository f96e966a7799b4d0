import { Flaw } from "./flaw.ts";
import { isName, type Reader, type Token } from "./tokens.ts";

export interface OidText {
  parent?: Token;
  arcs: number[];
  /** What was written before `parent`, as `iso 3` in `{ iso 3 dod 1 }`. */
  before?: OidText;
  /** The arcs that it names in passing, as `org` in `{ iso org(3) 6 }`, each with how many arcs lead to it. */
  passed?: [name: Token, arcs: number][];
}

export function arc(reader: Reader): number {
  return Number(reader.take(/^\d{1,10}$/, "a number").text);
}

/** `{ parent 1 }`, `{ 0 0 }` or `{ iso org(3) 6 }`. */
export function parseOid(reader: Reader): OidText {
  const oid: OidText = { arcs: [] };
  reader.expect("{");
  do {
    const name = isName(reader.next?.text ?? "") ? reader.name() : undefined;
    if (!name) {
      oid.arcs.push(arc(reader));
    } else if (reader.accept("(")) {
      (oid.passed ??= []).push([name, oid.arcs.push(arc(reader))]);
      reader.expect(")");
    } else if (!oid.parent && oid.arcs.length === 0) {
      oid.parent = name;
    } else if (reader.next && reader.next.text !== "}") {
      Object.assign(oid, { before: { parent: oid.parent, arcs: oid.arcs }, parent: name, arcs: [], passed: undefined });
      reader.forgiven = true;
    } else {
      throw new Flaw(name, `Expected a number, but found "${name.text}"`);
    }
  } while (!reader.accept("}"));
  return oid;
}
