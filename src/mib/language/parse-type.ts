import { Flaw } from "./flaw.ts";
import type { Range } from "./model.ts";
import type { Reader, Token } from "./tokens.ts";

/** A type as it is written: a name, and what narrows it. */
export interface TypeText {
  name: Token;
  labels?: ReadonlyMap<string, number>;
  ranges?: Range[];
  sizes?: Range[];
}

const MOST_LABELS = 10_000;

const secondWords: [string, string][] = [
  ["OCTET", "STRING"],
  ["OBJECT", "IDENTIFIER"],
  ["BIT", "STRING"],
  ["SEQUENCE", "OF"],
];

export function parseType(reader: Reader): TypeText {
  if (reader.accept("[")) {
    reader.name();
    reader.number();
    reader.expect("]");
    reader.accept("IMPLICIT");
  }
  const first = reader.name();
  const words = secondWords.find(([word, second]) => word === first.text && reader.accept(second));
  const type: TypeText = { name: words ? { ...first, text: words.join(" ") } : first };

  if (type.name.text === "SEQUENCE OF") reader.name();
  // A row's columns are known by their OIDs. This list of them is often wrong, so nothing is read from it.
  else if (first.text === "SEQUENCE" || first.text === "CHOICE") reader.list(() => reader.take(/^/, '"}"'));
  else if (reader.next?.text === "{") type.labels = new Map(reader.list(() => label(reader)));

  if (type.labels && type.labels.size > MOST_LABELS) throw new Flaw(first, `The type has over ${MOST_LABELS} labels`);

  if (reader.accept("(", "SIZE", "(")) {
    type.sizes = ranges(reader);
    reader.expect(")");
  } else if (reader.accept("(")) {
    type.ranges = ranges(reader);
  }
  return type;
}

function label(reader: Reader): [string, number] {
  const { text } = reader.take(/^\w/, "a label");
  reader.expect("(");
  const number = reader.number();
  reader.expect(")");
  return [text, number];
}

function ranges(reader: Reader): Range[] {
  const bound = (): number => (reader.accept("MIN") ? -Infinity : reader.accept("MAX") ? Infinity : reader.number());
  const found: Range[] = [];
  do {
    const least = bound();
    found.push([least, reader.accept("..") ? bound() : least]);
  } while (reader.accept("|"));
  reader.expect(")");
  return found;
}
