// A definition that does not parse as it is written gets a second try, with keywords in their right case and stray commas gone.
import { macros } from "./parse-definition.ts";
import type { Token } from "./tokens.ts";

const CLAUSE = /^(syntax|(max-)?access|status|description|reference|units|display-hint|enterprise)$/i;
const CLAUSE_WITH_LIST = /^(index|augments|defval|objects|variables)$/i;
const TWO_WORDS = /^(octet string|object identifier|bit string|sequence of|sequence \{|size \()$/i;
const ACCESS = /^(read-(only|write|create)|write-only|not-accessible|accessible-for-notify)$/i;

export function mended(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.flatMap((token, at): Token[] => {
    const { text } = token;
    const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
    depth += Number(text === "{") - Number(text === "}");
    // Within braces these words are names and labels.
    if (depth > 0) return [token];
    if (text === "," || text === ";") return [];
    if (ACCESS.test(text)) return [{ ...token, text: text.toLowerCase() }];
    const upper = text.toUpperCase();
    const isClause =
      (CLAUSE.test(text) && !/^(syntax|enterprise)$/i.test(before)) || (CLAUSE_WITH_LIST.test(text) && after === "{");
    const isKeyword = isClause || TWO_WORDS.test(`${text} ${after}`) || TWO_WORDS.test(`${before} ${text}`);
    return [isKeyword || macros.has(upper) || upper === "TEXTUAL-CONVENTION" ? { ...token, text: upper } : token];
  });
}
