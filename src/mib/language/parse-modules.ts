// net-snmp's parser gives no line numbers, loses SIZE on plain types, fails a whole file for one mistake and can exhaust
// the heap. Guarding it would take a tokenizer and a splitter into definitions, which is most of a parser. So the text
// is cut wherever a definition starts, and each piece is read alone, without recursion.
import { SetupError } from "../../errors.ts";
import { Definitions } from "./definitions.ts";
import { Flaw, type Flaws } from "./flaw.ts";
import { macros, type Definition } from "./parse-definition.ts";
import { isName, tokenize, type Token } from "./tokens.ts";

export interface ModuleText {
  name: Token;
  /** For each imported name, the name of its module. */
  imports: Map<string, Token>;
  /** A broken definition keeps its name, so that no namesake elsewhere is taken for it. */
  definitions: Map<string, Definition | Flaw>;
}

const MOST_MODULES = 1000;
const keywords = new Set(["IMPORTS", "EXPORTS", "END"]);

export function parseModules(text: string, file: string, flaws: Flaws): ModuleText[] {
  const tokens = tokenize(text, file);
  const isHeader = (at: number): boolean => {
    const isNamed = tokens[at + 1]?.text === "{" && tokens[at]?.text !== "::=";
    const after = isNamed ? afterOid(tokens, at + 2) : at + 1;
    return (
      tokens[after]?.text === "DEFINITIONS" && tokens.slice(after + 1, after + 5).some(({ text }) => text === "BEGIN")
    );
  };
  const modules = cut(tokens, isHeader);
  if (modules.length > MOST_MODULES) throw new SetupError(`${file}: has more than ${MOST_MODULES} modules`);
  return modules.map(([name, body]) => parseModule(name, body, flaws));
}

/** ASN.1 lets a module's name be followed by an OID. */
function afterOid(tokens: Token[], from: number): number {
  let at = from;
  while (at < from + 64 && /^[\w()]/.test(tokens[at]?.text ?? "")) at++;
  return tokens[at]?.text === "}" ? at + 1 : -1;
}

/** Each token at which something starts, with the tokens up to the next such. */
function cut(tokens: Token[], startsAt: (at: number) => boolean): [Token, Token[]][] {
  const starts: number[] = [];
  for (let at = 0; at < tokens.length; at++) if (startsAt(at) && isName(tokens[at]?.text ?? "")) starts.push(at);
  return starts.map((start, at) => [tokens[start] as Token, tokens.slice(start + 1, starts[at + 1])]);
}

function parseModule(name: Token, tokens: Token[], flaws: Flaws): ModuleText {
  const imports = new Map<string, Token>();
  const definitions = new Definitions(flaws);
  const body = tokens.slice(tokens.findIndex(({ text }) => text === "BEGIN") + 1);
  const pieces = cut(body, (at) => startsDefinition(body, at));
  const firstAt = pieces[0] ? body.indexOf(pieces[0][0]) : body.length;
  definitions.readLeftOver(body.slice(0, firstAt).filter(({ text }) => text !== ";"));

  let inMacro = false;
  for (const [head, rest] of pieces) {
    // The rules in a macro's body look like type assignments.
    inMacro = rest[0]?.text === "MACRO" || (inMacro && rest[0]?.text === "::=");
    if (head.text === "IMPORTS") definitions.readLeftOver(readImports(imports, rest, flaws));
    else if (!keywords.has(head.text) && !inMacro) definitions.read(head, rest);
  }
  if (pieces.at(-1)?.[0].text !== "END") {
    flaws.add(new Flaw(body.at(-1) ?? name, `${name.text} has no END. The file may be cut short`));
  }
  return { name, imports, definitions: definitions.finish(imports) };
}

function startsDefinition(tokens: Token[], at: number): boolean {
  const word = tokens[at]?.text ?? "";
  const second = tokens[at + 1]?.text ?? "";
  const third = tokens[at + 2]?.text ?? "";
  if (word === "MACRO") return false;
  if (keywords.has(word) || second === "MACRO") return true;
  if (macros.has(second)) return !/^([,;]|FROM|MACRO)$/.test(third);
  if (second === "OBJECT") return third === "IDENTIFIER" && tokens[at + 3]?.text === "::=" && word !== "SYNTAX";
  return second === "::=" && /^[A-Z]/.test(word) && /^[A-Z[]/.test(third);
}

/** Gives the tokens that follow them, if those may be a definition. */
function readImports(imports: ModuleText["imports"], tokens: Token[], flaws: Flaws): Token[] {
  const end = tokens.some(({ text }) => text === "::=") ? tokens.findIndex(({ text }) => text === ";") + 1 : 0;
  let names: Token[] = [];
  tokens.slice(0, end || undefined).forEach((token, at) => {
    if (tokens[at - 1]?.text === "FROM") {
      for (const { text } of names) imports.set(text, token);
      names = [];
    } else if (isName(token.text) && !macros.has(token.text) && !/^(FROM|TEXTUAL-CONVENTION)$/.test(token.text)) {
      names.push(token);
    }
  });
  if (names[0]) flaws.add(new Flaw(names[0], `${names[0].text} is neither defined here nor imported FROM a module`));
  return end ? tokens.slice(end) : [];
}
