import type { MibObject, Table } from "./model.ts";

// These are matched against a name's words: "umc 1 snmp comm name".
const SECRET_STRING = new RegExp(
  [
    /communit|pass ?(w|phrase|code)|secret|credential|\b(pwd|psk|(auth|priv|wep)?keys?)\b/,
    /\bcomm (name|str)|\b(comm|pass|pin)$/,
    // Records of users with their passwords, and a log of every value that was set.
    /\bsecurity\b.* data$|\baudit value$/,
  ]
    .map(({ source }) => source)
    .join("|"),
);
/** Every name that the others match has one of these in it. Most have none, and need not be cut into words. */
const MAY_BE_SECRET = /comm|pass|secret|credential|pwd|psk|key|pin|security|audit/i;
const ABOUT_A_SECRET = /\b(addr|address|date|descr|description|owner|prompt|status|time|type)$/;
const SECRET_NUMBER = /(password|passwd|passcode|secret|\bpwd|\bpin)$/;

/**
 * Whether an object, or a whole table, holds a community, password or key. `extraNames` adds objects and tables, as
 * `name` or `Module::name`. An index is part of every cell's name, so a credential there takes its table with it.
 */
export function isCredential(subject: MibObject | Table, extraNames: readonly string[] = []): boolean {
  const holdsOne = (item: MibObject | Table): boolean =>
    extraNames.includes(item.name) ||
    extraNames.includes(`${item.module}::${item.name}`) ||
    ("syntax" in item && soundsSecret(item));
  const table = "columns" in subject ? subject : subject.table;
  const index = table?.index.flatMap(({ object }) => object ?? []) ?? [];
  const mayBeOne = (name: string): boolean =>
    extraNames.some((extra) => extra.replace(/^.*::/, "") === name) || isSecretString(name) || isSecretNumber(name);
  return [subject, table ?? subject, ...index].some(holdsOne) || (table?.lostIndex?.some(mayBeOne) ?? false);
}

function soundsSecret({ name, syntax }: MibObject): boolean {
  if (!MAY_BE_SECRET.test(name)) return false;
  if (syntax.kind === "text" || syntax.kind === "octets") return isSecretString(name);
  return (syntax.kind === "integer" || syntax.type === "gauge") && isSecretNumber(name);
}

function isSecretString(name: string): boolean {
  const words = wordsOf(name);
  return SECRET_STRING.test(words) && !ABOUT_A_SECRET.test(words);
}

function isSecretNumber(name: string): boolean {
  return SECRET_NUMBER.test(wordsOf(name));
}

function wordsOf(name: string): string {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [])
    .join(" ")
    .toLowerCase()
    .replace(/( \d+)+$/, "");
}
