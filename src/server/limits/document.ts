// What a document may cost to parse and validate. It is measured before either, since both can be made to take minutes.
import { Kind, Lexer, parse, Source, TokenKind } from "graphql";
import type { DocumentNode, FieldNode, FragmentDefinitionNode, SelectionSetNode } from "graphql";
import type { Limits } from "../../config/limits.ts";
import { exceeded } from "./exceeded.ts";

/** In characters of source. A parsed document takes about a hundred times as many bytes. */
export const KEPT_DOCUMENTS = 400_000;
/** The parser recurses on every bracket. Introspection and input objects nest deeper than `depth`, but never this deep. */
const EXTRA_NESTING = 100;
/** An alias is repeated for every object of a list. */
const LONGEST_ALIAS = 200;

const nesting: Partial<Record<TokenKind, number>> = {
  [TokenKind.BRACE_L]: 1,
  [TokenKind.BRACKET_L]: 1,
  [TokenKind.BRACE_R]: -1,
  [TokenKind.BRACKET_R]: -1,
};

export function parseWithin(limits: Limits, text: string | Source): DocumentNode {
  const source = typeof text === "string" ? new Source(text) : text;
  checkTokens(limits, source);
  const document = parse(source);
  new DocumentCheck(limits, document).check();
  return document;
}

function checkTokens(limits: Limits, source: Source): void {
  const lexer = new Lexer(source);
  let open = 0;
  for (let count = 0; lexer.advance().kind !== TokenKind.EOF; count++) {
    open += nesting[lexer.token.kind] ?? 0;
    if (open > limits.depth + EXTRA_NESTING) throw tooDeep(limits);
    if (count === limits.tokens) throw exceeded("tokens", `The document has more than ${limits.tokens} tokens`);
  }
  // For each error that validation finds, graphql-js goes through the lines again.
  if (lexer.line > limits.tokens) throw exceeded("tokens", `The document has more than ${limits.tokens} lines`);
}

function tooDeep({ depth }: Limits): Error {
  return exceeded("depth", `The document is more than ${depth} fields deep`);
}

/** Walks the fields as execution would meet them: through fragments, and with those of one name merged. */
class DocumentCheck {
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private readonly visited = new Set<FragmentDefinitionNode>();
  private aliases = 0;
  private work = 0;

  constructor(
    private readonly limits: Limits,
    private readonly document: DocumentNode,
  ) {
    for (const definition of document.definitions) {
      if (definition.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(definition.name.value, definition);
    }
  }

  check(): void {
    const { definitions } = this.document;
    for (const definition of definitions) if (definition.kind === Kind.OPERATION_DEFINITION) this.root(definition);
    // Validation compares the fields of a fragment even if nothing spreads it.
    for (const definition of definitions) {
      if (definition.kind === Kind.FRAGMENT_DEFINITION && !this.visited.has(definition)) this.root(definition);
    }
  }

  private root({ selectionSet }: { selectionSet: SelectionSetNode }): void {
    this.aliases = 0;
    this.level([selectionSet], this.limits.depth);
  }

  private level(sets: readonly SelectionSetNode[], depthLeft: number, introspecting = false): void {
    if (depthLeft === 0) throw tooDeep(this.limits);
    for (const fields of this.merge(sets).values()) {
      // Validation compares each two fields of one name, and their arguments as text.
      const size = fields.reduce((sum, field) => sum + 1 + argumentsLength(field) / 4, 0);
      this.spend(1 + (fields.length - 1) * size);
      const [{ alias, name }] = fields;
      if (alias) this.countAlias(alias.value);
      const inner = fields.flatMap(({ selectionSet }) => selectionSet ?? []);
      const introspection = name.value === "__schema" || name.value === "__type";
      if (inner.length > 0)
        this.level(
          inner,
          introspection && !introspecting ? EXTRA_NESTING : depthLeft - 1,
          introspecting || introspection,
        );
    }
  }

  private merge(sets: readonly SelectionSetNode[]): Map<string, [FieldNode, ...FieldNode[]]> {
    const byKey = new Map<string, [FieldNode, ...FieldNode[]]>();
    const spread = new Set<FragmentDefinitionNode>();
    const pending = [...sets];
    for (const { selections } of pending) {
      // It compares each two fragments as well.
      this.spend(selections.length + pending.length);
      for (const selection of selections) {
        if (selection.kind === Kind.FIELD) {
          const key = (selection.alias ?? selection.name).value;
          if (!byKey.get(key)?.push(selection)) byKey.set(key, [selection]);
        } else if (selection.kind === Kind.INLINE_FRAGMENT) {
          pending.push(selection.selectionSet);
        } else {
          const fragment = this.fragments.get(selection.name.value);
          if (fragment && !spread.has(fragment)) pending.push(fragment.selectionSet);
          if (fragment) for (const set of [spread, this.visited]) set.add(fragment);
          else this.spend(selections.length);
        }
      }
    }
    return byKey;
  }

  private countAlias(alias: string): void {
    const { aliases } = this.limits;
    if (++this.aliases > aliases) throw exceeded("aliases", `The operation has more than ${aliases} aliases`);
    if (alias.length > LONGEST_ALIAS) throw exceeded("aliases", `An alias is longer than ${LONGEST_ALIAS} characters`);
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work > this.limits.comparisons) {
      throw exceeded("comparisons", "The document repeats its fields and fragments too often to be validated");
    }
  }
}

function argumentsLength({ arguments: given = [] }: FieldNode): number {
  return (given.at(-1)?.loc?.end ?? 0) - (given[0]?.loc?.start ?? 0);
}
