import { Clauses } from "./clauses.ts";
import { Flaw } from "./flaw.ts";
import { arc, parseOid, type OidText } from "./parse-oid.ts";
import { parseType, type TypeText } from "./parse-type.ts";
import { Reader, type Token } from "./tokens.ts";

export type Definition = { name: Token; description: string; forgiven?: boolean } & (
  | { kind: "type"; type: TypeText; hint: string }
  | { kind: "node" | "identity"; oid: OidText }
  | { kind: "notification"; oid: OidText; variables: Token[] }
  /** Its `oid` is the enterprise. */
  | { kind: "trap"; oid: OidText; variables: Token[]; number: number }
  | {
      kind: "object";
      oid: OidText;
      type: TypeText;
      access: string;
      units: string;
      index?: { type: TypeText; implied: boolean }[];
      augments?: Token;
    }
);

export type DefinitionOf<Kind> = Definition & { kind: Kind };

export function isRow({ index, augments }: DefinitionOf<"object">): boolean {
  return index !== undefined || augments !== undefined;
}

/** The names that must be looked up to build it. */
export function namesUsedBy(definition: Definition): (Token | undefined)[] {
  const names: (Token | undefined)[] = [];
  if ("oid" in definition) names.push(definition.oid.parent, definition.oid.before?.parent);
  if ("type" in definition && !(definition.kind === "object" && isRow(definition))) names.push(definition.type.name);
  if ("variables" in definition) names.push(...definition.variables);
  if (definition.kind === "object")
    names.push(definition.augments, ...(definition.index ?? []).map(({ type }) => type.name));
  return names;
}

// prettier-ignore
export const macros = new Set([
  "OBJECT-TYPE", "TRAP-TYPE", "NOTIFICATION-TYPE", "MODULE-IDENTITY", "OBJECT-IDENTITY", "OBJECT-GROUP",
  "NOTIFICATION-GROUP", "MODULE-COMPLIANCE", "AGENT-CAPABILITIES",
]);
const ACCESS = /^(read-(only|write|create)|write-only|not-accessible|accessible-for-notify|not-implemented)$/;

/** Gives the definition that `tokens` start with, and the tokens that it leaves over. */
export function parseDefinition(name: Token, tokens: Token[]): { definition: Definition; rest: Token[] } {
  // Some leave OBJECT IDENTIFIER out before the "::=" of a node.
  const isType = tokens[0]?.text === "::=" && tokens[1]?.text !== "{";
  const split = isType && tokens[1]?.text === "TEXTUAL-CONVENTION" ? "SYNTAX" : "::=";
  const at = tokens.findIndex(({ text }) => text === split);
  const quote = tokens.slice(0, at < 0 ? undefined : at).find(({ text }) => text === '"');
  if (quote) throw new Flaw(quote, "A quotation mark has no partner");
  if (at < 0) throw new Flaw(name, `The definition has no "${split}"`);
  const clauses = new Clauses(name, tokens.slice(0, at));
  const value = new Reader(tokens.slice(at + 1), name);
  const isShown = /^(OBJECT-TYPE|TRAP-TYPE|NOTIFICATION-TYPE|MODULE-IDENTITY)$/.test(tokens[0]?.text ?? "");
  const description = isShown ? tidy(clauses.text("DESCRIPTION")) : "";

  const definition = ((): Definition => {
    switch (isType ? "type" : tokens[0]?.text) {
      case "type":
        return { name, description, kind: "type", type: parseType(value), hint: clauses.text("DISPLAY-HINT") };
      case "OBJECT-TYPE":
        return {
          name,
          description,
          kind: "object",
          type: clauses.required("SYNTAX", parseType),
          access: clauses.required("ACCESS", (reader) => reader.take(ACCESS, "an access, such as read-only").text),
          units: clauses.text("UNITS").trim().replace(/\s+/g, " "),
          index: clauses.optional("INDEX", (reader) =>
            reader.list(() => ({ implied: reader.accept("IMPLIED"), type: parseType(reader) })),
          ),
          augments: clauses.optional("AUGMENTS", names)?.[0],
          oid: parseOid(value),
        };
      case "TRAP-TYPE":
        return {
          name,
          description,
          kind: "trap",
          oid: clauses.required("ENTERPRISE", (reader) =>
            reader.next?.text === "{" ? parseOid(reader) : { parent: reader.name(), arcs: [] },
          ),
          variables: clauses.optional("VARIABLES", names) ?? [],
          number: arc(value),
        };
      case "NOTIFICATION-TYPE":
        return {
          name,
          description,
          kind: "notification",
          variables: clauses.optional("OBJECTS", names) ?? [],
          oid: parseOid(value),
        };
      default:
        return {
          name,
          description,
          kind: tokens[0]?.text === "MODULE-IDENTITY" ? "identity" : "node",
          oid: parseOid(value),
        };
    }
  })();
  value.accept(";");
  if (value.forgiven || clauses.forgiven) definition.forgiven = true;
  return { definition, rest: value.rest };
}

function names(reader: Reader): Token[] {
  return reader.list(() => reader.name());
}

function tidy(description: string): string {
  const lines = description.split("\n").map((line) => line.trim());
  return lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
