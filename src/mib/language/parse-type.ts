import { Flaw, orFlaw } from "./flaw.ts";
import type { Range } from "./model.ts";
import type { Reader, Token } from "./tokens.ts";

/** A type as it is written: a name, and what narrows it. */
export interface TypeText {
  name: Token;
  labels?: ReadonlyMap<string, number>;
  ranges?: Range[];
  sizes?: Range[];
  /** Why its range or size is unknown. */
  unreadLimits?: Flaw;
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
  else if (first.text === "SEQUENCE" || first.text === "CHOICE") reader.skipGroup("{", "}");
  else if (reader.next?.text === "{") type.labels = labelsOf(reader.list(() => label(reader)));

  if (type.labels && type.labels.size > MOST_LABELS) throw new Flaw(first, `The type has over ${MOST_LABELS} labels`);

  if (reader.next?.text === "(" || reader.next?.text === "SIZE") {
    const isBare = reader.accept("SIZE");
    const limits = reader.skipGroup("(", ")");
    const flaw = orFlaw(() => readLimits(type, limits, isBare));
    if (flaw instanceof Flaw) type.unreadLimits = flaw;
    if (isBare || flaw) reader.forgiven = true;
  }
  return type;
}

function readLimits(type: TypeText, reader: Reader, isSize: boolean): void {
  if (isSize || reader.accept("SIZE", "(")) type.sizes = ranges(reader);
  else type.ranges = ranges(reader);
}

function label(reader: Reader): [string, number] {
  let { text } = reader.take(/^\w/, "a label");
  // Such as `802.1x` and `tx/rx`.
  while (/^[./+&]$/.test(reader.next?.text ?? "")) {
    text += reader.take(/^/, "").text + (reader.next?.text === "(" ? "" : reader.take(/^\w/, '"("').text);
    reader.forgiven = true;
  }
  reader.expect("(");
  const number = reader.number();
  reader.expect(")");
  if (reader.accept(";")) reader.forgiven = true;
  return [text, number];
}

/** Of the numbers that share a label, such as `reserved`, all but the last get `_2` and so on added. */
function labelsOf(pairs: [string, number][]): Map<string, number> {
  const labels = new Map(pairs);
  if (labels.size === pairs.length) return labels;
  const numbers = new Set(labels.values());
  const counts = new Map<string, number>();
  for (const [label, number] of pairs) {
    if (numbers.has(number)) continue;
    counts.set(label, (counts.get(label) ?? 1) + 1);
    const name = `${label}_${counts.get(label)}`;
    if (!labels.has(name)) labels.set(name, number);
  }
  return labels;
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
