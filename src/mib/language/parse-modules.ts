// net-snmp's parser gives no line numbers, loses SIZE on plain types, fails a whole file for one mistake and can exhaust
// the heap. Guarding it would take a tokenizer and a splitter into definitions, which is most of a parser. So the text
// is cut wherever a definition starts, and each piece is read alone, without recursion.
import { SetupError } from "../../errors.ts";
import { Flaw, orFlaw, type Flaws } from "./flaw.ts";
import { parseDefinition, type Definition } from "./parse-definition.ts";
import { isName, tokenize, type Token } from "./tokens.ts";

export interface ModuleText {
  name: Token;
  /** For each imported name, the name of its module. */
  imports: Map<string, Token>;
  /** A broken definition keeps its name, so that no namesake elsewhere is taken for it. */
  definitions: Map<string, Definition | Flaw>;
}

// prettier-ignore
const macros = new Set([
  "OBJECT-TYPE", "TRAP-TYPE", "NOTIFICATION-TYPE", "MODULE-IDENTITY", "OBJECT-IDENTITY", "OBJECT-GROUP",
  "NOTIFICATION-GROUP", "MODULE-COMPLIANCE", "AGENT-CAPABILITIES",
]);
const MOST_MODULES = 1000;
const keywords = new Set(["IMPORTS", "EXPORTS", "END"]);

export function parseModules(text: string, file: string, flaws: Flaws): ModuleText[] {
  const tokens = tokenize(text, file);
  const isHeader = (at: number): boolean =>
    tokens[at + 1]?.text === "DEFINITIONS" && tokens.slice(at + 2, at + 6).some(({ text }) => text === "BEGIN");
  const modules = cut(tokens, isHeader);
  if (modules.length > MOST_MODULES) throw new SetupError(`${file}: has more than ${MOST_MODULES} modules`);
  return modules.map(([name, body]) => parseModule(name, body, flaws));
}

/** Each token at which something starts, with the tokens up to the next such. */
function cut(tokens: Token[], startsAt: (at: number) => boolean): [Token, Token[]][] {
  const pieces: [Token, Token[]][] = [];
  tokens.forEach((token, at) => {
    if (startsAt(at) && isName(token.text)) pieces.push([token, []]);
    else pieces.at(-1)?.[1].push(token);
  });
  return pieces;
}

function parseModule(name: Token, tokens: Token[], flaws: Flaws): ModuleText {
  const module: ModuleText = { name, imports: new Map(), definitions: new Map() };
  const body = tokens.slice(tokens.findIndex(({ text }) => text === "BEGIN") + 1);
  const pieces = cut(body, (at) => startsDefinition(body, at));
  const first = body.find(({ text }) => text !== ";");
  if (first && first !== pieces[0]?.[0]) define(module, first, notADefinition(first), flaws);

  let inMacro = false;
  for (const [head, rest] of pieces) {
    // The rules in a macro's body look like type assignments.
    inMacro = rest[0]?.text === "MACRO" || (inMacro && rest[0]?.text === "::=");
    if (head.text === "IMPORTS") readImports(module, rest, flaws);
    else if (!keywords.has(head.text) && !inMacro) {
      const parsed = orFlaw(() => parseDefinition(head, rest));
      define(module, head, parsed instanceof Flaw ? parsed : parsed.definition, flaws);
      if ("stray" in parsed && parsed.stray) define(module, parsed.stray, notADefinition(parsed.stray), flaws);
    }
  }
  if (pieces.at(-1)?.[0].text !== "END") {
    flaws.add(new Flaw(body.at(-1) ?? name, `${name.text} has no END. The file may be cut short`));
  }
  return module;
}

function startsDefinition(tokens: Token[], at: number): boolean {
  const word = (ahead: number): string => tokens[at + ahead]?.text ?? "";
  if (word(0) === "MACRO") return false;
  if (keywords.has(word(0)) || word(1) === "MACRO") return true;
  if (macros.has(word(1))) return !/^([,;]|FROM|MACRO)$/.test(word(2));
  if (word(1) === "OBJECT") return word(2) === "IDENTIFIER" && word(3) === "::=" && word(0) !== "SYNTAX";
  return word(1) === "::=" && /^[A-Z]/.test(word(0)) && /^[A-Z[]/.test(word(2));
}

function notADefinition(token: Token): Flaw {
  return new Flaw(token, `Expected a definition, but found ${JSON.stringify(token.text.slice(0, 40))}`);
}

function define({ definitions }: ModuleText, name: Token, definition: Definition | Flaw, flaws: Flaws): void {
  const earlier = definitions.get(name.text);
  if (definition instanceof Flaw) flaws.add(definition, isName(name.text) && !earlier ? name.text : undefined);
  if (!earlier || earlier instanceof Flaw) definitions.set(name.text, definition);
  else if (!(definition instanceof Flaw)) {
    flaws.add(new Flaw(name, `${name.text} is defined again. The one on line ${earlier.name.line} is used`));
  }
}

function readImports(module: ModuleText, tokens: Token[], flaws: Flaws): void {
  let names: Token[] = [];
  tokens.forEach((token, at) => {
    if (tokens[at - 1]?.text === "FROM") {
      for (const { text } of names) module.imports.set(text, token);
      names = [];
    } else if (isName(token.text) && !macros.has(token.text) && !/^(FROM|TEXTUAL-CONVENTION)$/.test(token.text)) {
      names.push(token);
    }
  });
  if (names[0]) flaws.add(new Flaw(names[0], `${names[0].text} is neither defined here nor imported FROM a module`));
}
