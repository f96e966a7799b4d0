// A device's own files may give an object another syntax than the one that its field was made for.
import type { Syntax } from "./model.ts";
import { isMacHint } from "./syntax.ts";

const numbers: readonly Syntax["kind"][] = ["integer", "enum", "unsigned", "counter64"];
const strings: readonly Syntax["kind"][] = ["text", "mac", "ipAddress", "oid"];

export function isNumber({ kind }: Syntax): boolean {
  return numbers.includes(kind);
}

/** Whether a value is the same in JSON, whichever of the two its field was made for. */
export function looksAlike(a: Syntax, b: Syntax): boolean {
  const bothIn = (kinds: readonly Syntax["kind"][]): boolean => kinds.includes(a.kind) && kinds.includes(b.kind);
  return a.kind === b.kind || bothIn(strings) || bothIn(["integer", "unsigned"]);
}

/** The syntax by which to read a value of `own` for a field that was made for `field`, if that can be right. */
export function fitted(field: Syntax, own: Syntax): Syntax | undefined {
  if (field.kind === own.kind || (strings.includes(field.kind) && strings.includes(own.kind))) return own;
  // Where the field is a plain number, so is its argument, even if a label is spelt like one.
  if (isNumber(field) && isNumber(own))
    return own.kind === "enum" ? { ...own, kind: "integer", labels: new Map() } : own;
  if (own.type !== "octets" && own.type !== "opaque") return undefined;
  if (field.kind === "octets") return { ...own, kind: "octets" };
  if (own.kind !== "octets" || isNumber(field) || field.kind === "oid") return undefined;
  return meansOtherThan(field, own) ? undefined : { ...own, kind: field.kind, mayBeBinary: true };
}

/** Octets that are a date, an address or a float could come out as text or a MAC address that looks right. */
function meansOtherThan({ kind }: Syntax, { type, names, hint = "" }: Syntax): boolean {
  const isAddress = names.some((name) => name.startsWith("InetAddress"));
  if (kind === "ipAddress" && isAddress) return false;
  if (kind === "mac" && isMacHint(hint)) return false;
  return isAddress || hint !== "" || type === "opaque" || names.includes("DateAndTime");
}

/** The syntax for a change or a trap: values are written as the field shows them, within the device's own limits. */
export function written(field: Syntax, own: Syntax): Syntax {
  // Labels say which numbers the device takes, so they stay unless one could be mistaken for a number.
  const keepsLabels = own.kind === "enum" && ![...own.labels.keys()].some((label) => /^\d+$/.test(label));
  return keepsLabels ? own : (fitted(field, own) ?? own);
}
