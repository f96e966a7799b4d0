// The readable forms of a trap's values. They are worked out as it arrives, since an event outlives the MIB files.
import { GatewayError, orError } from "../../errors.ts";
import type { MibObject, Syntax } from "../language/model.ts";
import { cellOf, type Cell } from "./cell.ts";
import { addressTypeOf } from "./address-type.ts";
import { isDoubtfulAddress, isHintedNumber, meaningOf, readableText } from "./readable.ts";
import { spelledIn } from "./spelled.ts";

/** A variable that the device's MIBs define. */
export interface Carried {
  object: MibObject;
  instance: string;
  index: Record<string, Cell>;
  cell: Cell;
}

export function textsOf(one: Carried, all: readonly Carried[]): { text?: Cell; indexTexts?: Record<string, Cell> } {
  const { object, instance, index, cell } = one;
  const addressTypeFor = (name: string): Cell | undefined => {
    const beside = all.filter((other) => other.instance === instance);
    const type = addressTypeOf(name, object.table ?? beside.map((other) => other.object));
    return type && (index[type.name] ?? beside.find((other) => other.object.oid === type.object?.oid)?.cell);
  };
  const textFor = ({ name, syntax }: { name: string; syntax: Syntax }, value: Cell = null): Cell => {
    if (typeof value === "object") return null;
    const type = isDoubtfulAddress(syntax, value) ? addressTypeFor(name) : undefined;
    const text = orError(() => textOf(syntax, value, typeof type === "number" ? type : undefined));
    return text instanceof GatewayError ? cellOf(syntax, text) : text;
  };
  const text = textFor(object, cell);
  const indexTexts = (object.table?.index ?? [])
    .map((part) => [part.name, textFor(part, index[part.name])] as const)
    .filter(([, partText]) => partText !== null);
  return {
    ...(text !== null && { text }),
    ...(indexTexts.length > 0 && { indexTexts: Object.fromEntries(indexTexts) }),
  };
}

function textOf(syntax: Syntax, value: string | number, addressType?: number): string | null {
  if (syntax.kind !== "octets") return isHintedNumber(syntax) ? readableText(syntax, value) : null;
  const octets = Buffer.from(String(value), "hex");
  const meant = meaningOf(syntax, octets, addressType);
  return meant === undefined ? (spelledIn(octets) ?? null) : meant;
}
