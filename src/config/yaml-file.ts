import { closest, distance } from "fastest-levenshtein";
import { CST, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, parseDocument, visit } from "yaml";
import type { Document, Scalar } from "yaml";
import { z } from "zod";
import { SetupError } from "../errors.ts";
import { readTextFile } from "../text-file.ts";
import { expand, type Placeholders } from "./placeholders.ts";

type Path = readonly PropertyKey[];

// The parser's own messages quote the file, which may hold a secret.
const syntaxAdvice: Record<string, string> = {
  TAB_AS_INDENT: "is indented with a tab. Use spaces",
  DUPLICATE_KEY: "repeats a key",
  MULTIPLE_DOCS: "starts a second document",
  BAD_INDENT: "is not indented like its neighbours, or follows a bracket that was never closed",
  MISSING_CHAR: "lacks a closing quote or bracket, a comma, a dash, or the colon and space after a key",
  BLOCK_AS_IMPLICIT_KEY: "has a second key on the line or wrong indentation. Put a value that holds ': ' in quotes",
  MULTILINE_IMPLICIT_KEY: "lacks the colon and space after a key",
  BAD_DQ_ESCAPE: "has a backslash in double quotes. Use single quotes",
};
const QUOTE_IT = "is not valid YAML. Put a value that starts with a symbol, or a ${NAME} inside { }, in quotes";

/**
 * Reads a YAML file into what `schema` makes of it. Every value reaches the schema as text, so that a community of
 * 0123 stays as typed. With `placeholders`, those inside values are replaced. All mistakes are reported together.
 */
export function readYamlFile<T>(file: string, schema: z.ZodType<T>, placeholders?: Placeholders): T {
  const lines = new LineCounter();
  const saved = readTextFile(file, "refuse", withoutComments);
  const text = withPlainSpaces(saved);
  const document = parseDocument(text, { schema: "failsafe", merge: true, lineCounter: lines, prettyErrors: false });
  const problems: string[] = [];
  const complain = (offset: number, message: string): void => {
    problems.push(`${file}:${Math.max(1, lines.linePos(offset).line)}: ${message}`);
  };

  const [broken] = [...document.errors, ...document.warnings];
  const fence = broken ? text.search(/^ *```/m) : -1;
  if (fence >= 0) complain(fence, "is a Markdown fence, copied along with the text. Delete the lines with ```");
  else if (broken) complain(broken.pos[0], syntaxAdvice[broken.code] ?? QUOTE_IT);
  else prepareValues(document, saved, placeholders, complain);
  if (problems.length > 0) throw new SetupError(problems.join("\n"));

  const result = schema.safeParse(valuesOf(file, document), { reportInput: true });
  if (result.success) return result.data;
  for (const issue of result.error.issues) {
    for (const [path, message] of explain(issue, schema)) {
      complain(offsetOf(document, path), `${nameOf(path)} ${message}`);
    }
  }
  throw new SetupError(problems.join("\n"));
}

/** Text pasted from a web page or a word processor has no-break spaces. They count as such only inside quotes. */
function withPlainSpaces(text: string): string {
  return text.replaceAll("\u00a0", " ");
}

function withoutComments(text: string): string {
  const tokens = [...new Lexer().lex(withPlainSpaces(text))];
  // A block of text may start with # too, and the lexer puts a mark before it.
  return tokens.filter((token, at) => !token.startsWith("#") || tokens[at - 1] === CST.SCALAR).join("");
}

function prepareValues(
  document: Document,
  saved: string,
  placeholders: Placeholders | undefined,
  complain: (offset: number, message: string) => void,
): void {
  visit(document, {
    Alias(_, node) {
      if (!node.resolve(document)) complain(node.range?.[0] ?? 0, QUOTE_IT);
    },
    Scalar(role, node) {
      if (typeof node.value !== "string") return;
      const offset = node.range?.[0] ?? 0;
      const slip = node.type === "PLAIN" && slipIn(node.value);
      if (slip) complain(offset, slip);
      if (role === "key") return;
      const value = withNoBreakSpaces(node, saved) ?? node.value;
      node.value = value;
      if (node.type === "PLAIN" && /^(|~|null)$/.test(value)) node.value = undefined;
      else if (placeholders) node.value = expand(value, placeholders, (message) => complain(offset, message));
    },
  });
}

/** What a word processor or a web page has put into a key or a value, unseen. */
function slipIn(plain: string): string | undefined {
  if (/^[“”„«‘’‚]/.test(plain)) return 'has curly quotes. Use straight ones: "';
  // The two joiners are part of some scripts' spelling.
  return /(?![\u200c\u200d])\p{Cf}/u.test(plain) ? "has an invisible character. Type the line again" : undefined;
}

/** The value as it was saved, if it is in quotes and had any. */
function withNoBreakSpaces({ type, range }: Scalar, saved: string): string | undefined {
  const source = type?.startsWith("QUOTE") && range ? saved.slice(range[0], range[1]) : "";
  return source.includes("\u00a0") ? String(parseDocument(source).toJS()) : undefined;
}

function valuesOf(file: string, document: Document): unknown {
  try {
    return withoutNulls(document.toJS({ maxAliasCount: 10_000 })) ?? {};
  } catch {
    throw new SetupError(`${file}: has aliases that merge something other than keys, or that expand without end`);
  }
}

/** A key with no value counts as not given, but stays, so that a misspelt one is still noticed. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (typeof value !== "object" || value === null) return value ?? undefined;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withoutNulls(inner)]));
}

const kinds: Record<string, string> = {
  object: "a group of keys",
  record: "a group of keys",
  array: "a list",
  string: "a single value",
};

function explain(issue: z.core.$ZodIssue, root: z.ZodType): [Path, string][] {
  if (issue.code === "unrecognized_keys") {
    const known = keysAt(root, issue.path);
    return issue.keys.map((key) => {
      // What follows the colon in `community:secret` is not to be printed.
      const [name = "", glued] = key.split(/[:=\s]/);
      const nearest = closest(name, known);
      const near = nearest !== undefined && distance(name.toLowerCase(), nearest.toLowerCase()) <= nearest.length / 2;
      const advice = near ? `Did you mean "${nearest}"?` : `The keys here are ${known.join(", ")}`;
      if (glued !== undefined) return [issue.path, `has a key "${name}" that lacks its colon and space`];
      // Inside braces, a comma starts the next key.
      if (/^\d+$/.test(key)) return [issue.path, "has a comma inside a number. Write it like 1.5 or 1500"];
      return [[...issue.path, key], `is not a known key. ${advice}`];
    });
  }
  if (issue.code !== "custom" && issue.input === undefined) return [[issue.path, "is required"]];
  if (issue.code === "invalid_type" && kinds[issue.expected]) return [[issue.path, `must be ${kinds[issue.expected]}`]];
  return [[issue.path, issue.message]];
}

interface Described {
  properties?: Record<PropertyKey, Described>;
  items?: Described;
}

function keysAt(root: z.ZodType, path: Path): string[] {
  let described = z.toJSONSchema(root, { io: "input", unrepresentable: "any" }) as Described | undefined;
  for (const step of path) described = typeof step === "number" ? described?.items : described?.properties?.[step];
  return Object.keys(described?.properties ?? {});
}

/** Where the path's key is, or its nearest parent that the file has. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.value === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const marker = pair?.key ?? node;
    if (isNode(marker)) offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

function nameOf(path: Path): string {
  const name = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`)).join("");
  return name.slice(1) || "the file";
}
