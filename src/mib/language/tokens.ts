import { SetupError } from "../../errors.ts";
import { Flaw, type Place } from "./flaw.ts";

/** A string keeps its quotes. A quote alone is one that was never closed. */
export interface Token extends Place {
  text: string;
}

/** The largest MIBs in use have a quarter of this. */
const MOST_TOKENS = 2_000_000;

const TOKEN = /::=|\.\.|'[\da-f]{0,256}'[hb]|-?\w(?:\w|-(?!-)){0,255}|[^]/iy;
/** A word processor's string. One that is never closed stops short of the next definition. */
const CURLY_STRING = /“(?:[^“”":]|:(?!:=)){0,20000}[”"]/y;
const SPACE = /[^\S\n]+|--[^\n]*/y;
// By the standard a second "--" ends a comment, but vendors write rulers and "-- -- prose". So it ends one only between
// two pieces of code.
const INNER_COMMENT =
  /--(?:[^\n-]|-(?!-)){1,200}--(?= *(?:[a-z][\w-]{0,64} ?\(-?\d|[\w ()-]{0,80}\}|::=|(?:(?:MAX-)?ACCESS|STATUS) +[a-z]|DESCRIPTION *["\n]))/y;
/** One that starts a line ends only before what can be nothing but a label or a definition. */
const LEADING_COMMENT =
  /-- *\w(?:[^\n-]|-(?!-)){0,200}--(?= *[a-z][\w-]{0,64}(?: ?\(-?\d+\) *[,}]| +OBJECT(?:-TYPE| IDENTIFIER)\b))/y;
/** A type is sure to follow SYNTAX. */
const COMMENT_BEFORE_TYPE =
  /--(?:[^\n-]|-(?!-)){1,200}--(?= *(?:INTEGER|OCTET STRING|[A-Z]\w* *[\n({]|[A-Z]\w* +(?:MAX-)?ACCESS))/y;
const AFTER_STRING = /\s*(?:::=|--|[}"]|[A-Z-]{4,}\s)/y;

export function tokenize(text: string, file: string): Token[] {
  const tokens: Token[] = [];
  const words = new Map<string, string>();
  for (let at = 0, line = 1; at < text.length;) {
    const first = text[at] as string;
    if (first === " " || first === "\t" || first === "\n") {
      if (first === "\n") line++;
      at++;
      continue;
    }
    const isPlain = first > "-" && first <= "~";
    const skipped =
      !isPlain &&
      ((first === "-" && matchAt(closedCommentAfter(tokens.at(-1), line), text, at)) || matchAt(SPACE, text, at));
    const string = !isPlain && !skipped && stringAt(text, at);
    const piece = skipped || string || interned(matchAt(TOKEN, text, at), words);
    if (!skipped && tokens.push({ text: piece, file, line }) > MOST_TOKENS) {
      throw new SetupError(`${file}: is too large to be a MIB`);
    }
    if (string) for (let end = piece.indexOf("\n"); end >= 0; end = piece.indexOf("\n", end + 1)) line++;
    at += piece.length;
  }
  return tokens;
}

function closedCommentAfter(last: Token | undefined, line: number): RegExp {
  if (last?.line !== line) return LEADING_COMMENT;
  return last.text === "SYNTAX" ? COMMENT_BEFORE_TYPE : INNER_COMMENT;
}

/** V8 makes a long slice point into its source, so one name would keep the whole file in memory. */
export function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

function interned(word: string, words: Map<string, string>): string {
  let copy = words.get(word);
  if (copy === undefined) words.set(word, (copy = detached(word)));
  return copy;
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : "";
}

/**
 * Empty where none starts. One missing quote would turn the rest of the file inside out. It shows as a string that runs
 * into another definition.
 */
function stringAt(text: string, at: number): string {
  if (text[at] === "“") return matchAt(CURLY_STRING, text, at).replace(/[“”]/g, '"');
  if (text[at] !== '"') return "";
  const end = text.indexOf('"', at + 1) + 1;
  if (end === 0) return '"';
  const string = text.slice(at, end);
  if (!string.includes("::=")) return string;
  const endsAtAnOpening = string.slice(0, -1).trimEnd().endsWith("DESCRIPTION");
  return endsAtAnOpening || !matchAt(AFTER_STRING, text, end) ? '"' : string;
}

/** Such as `3comProducts`, a name may start with digits. */
const NAME = /^\d*[a-z]/i;

export function isName(text: string): boolean {
  return NAME.test(text);
}

/** Reads a run of tokens in order. */
export class Reader {
  /** Whether it has read past a mistake. */
  forgiven = false;
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    /** Where to point when there are no tokens. */
    private readonly start: Place,
  ) {}

  get next(): Token | undefined {
    return this.tokens[this.at];
  }

  get rest(): Token[] {
    return this.tokens.slice(this.at);
  }

  /** Steps over these tokens, if they all come next. */
  accept(...texts: string[]): boolean {
    const found = texts.every((text, ahead) => this.tokens[this.at + ahead]?.text === text);
    if (found) this.at += texts.length;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`);
  }

  take(pattern: RegExp, wanted: string): Token {
    const token = this.next;
    if (!token || !pattern.test(token.text)) throw this.unexpected(wanted);
    this.at++;
    return token;
  }

  name(): Token {
    return this.take(NAME, "a name");
  }

  number(): number {
    const { text } = this.take(/^(-?\d+|'[\da-f]+'h|'[01]+'b)$/i, "a number");
    return text.startsWith("'") ? parseInt(text.slice(1), /h$/i.test(text) ? 16 : 2) : Number(text);
  }

  /** `{ item, item }`. Commas are often missing or left over. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    this.expect("{");
    while (!this.accept("}")) if (!this.accept(",")) items.push(item());
    return items;
  }

  /** Steps over a pair of brackets, and gives what they hold, with the closing one. */
  skipGroup(open: string, close: string): Reader {
    this.expect(open);
    const from = this.at;
    for (let depth = 1; depth > 0;) {
      const { text } = this.take(/^/, `"${close}"`);
      depth += Number(text === open) - Number(text === close);
    }
    return new Reader(this.tokens.slice(from, this.at), this.start);
  }

  unexpected(wanted: string): Flaw {
    const { next } = this;
    const found = next ? JSON.stringify(next.text.slice(0, 40)) : "nothing more";
    return new Flaw(next ?? this.tokens.at(-1) ?? this.start, `Expected ${wanted}, but found ${found}`);
  }
}
