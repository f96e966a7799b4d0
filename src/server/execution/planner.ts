// An operation's plan depends on its variables only through @skip and @include. So requests share one.
import { visit, type FieldNode, type GraphQLObjectType, type GraphQLSchema } from "graphql";
import type { OperationDefinitionNode } from "graphql";
import { collectFields, collectSubfields } from "graphql/execution/collectFields.js";
import { FieldPlan, selectionOf, type Request, type Selection } from "./plan.ts";

/** Fragments can make plans far larger than their document, and the documents that are kept are counted by length. */
const CHARACTERS_FOR_A_FIELD = 4;

/** A plan grows as it is used, since what is below a field is worked out only once a value needs it. */
class Planner {
  private readonly conditions = new Set<string>();
  /** By the values of the conditions. */
  private readonly roots = new Map<string, Selection>();
  private readonly mostFields: number;
  private fields = 0;

  constructor(
    readonly schema: GraphQLSchema,
    readonly operation: OperationDefinitionNode,
    private readonly fragments: Request["fragments"],
  ) {
    this.mostFields = (operation.loc?.source.body.length ?? 0) / CHARACTERS_FOR_A_FIELD;
    for (const definition of [operation, ...Object.values(fragments)]) {
      visit(definition, {
        Directive: (directive) =>
          void visit(directive, { Variable: ({ name }) => void this.conditions.add(name.value) }),
      });
    }
  }

  rootFor(variableValues: Request["variableValues"]): Selection {
    let key = "";
    for (const name of this.conditions) key += variableValues[name] === true ? "1" : "0";
    return this.roots.get(key) ?? this.plan(key);
  }

  private plan(key: string): Selection {
    const { schema, fragments, operation } = this;
    const conditions = Object.fromEntries([...this.conditions].map((name, at) => [name, key[at] === "1"]));
    const select = (type: GraphQLObjectType, byKey: Map<string, readonly FieldNode[]>): Selection => {
      const fields = [...byKey].map(([name, nodes], at) => {
        const below = (inner: GraphQLObjectType): Selection =>
          select(inner, collectSubfields(schema, fragments, conditions, inner, nodes));
        return new FieldPlan(schema, type, name, at, nodes, below);
      });
      const selection = selectionOf(fields);
      this.count(1 + selection.weight + selection.varying.length);
      return selection;
    };
    const type = schema.getRootType(operation.operation) as GraphQLObjectType;
    const root = select(type, collectFields(schema, fragments, conditions, type, operation.selectionSet));
    if (this.fields > 0) this.roots.set(key, root);
    return root;
  }

  private count(fields: number): void {
    if ((this.fields += fields) <= this.mostFields) return;
    this.roots.clear();
    this.fields = 0;
  }
}

/** One for each document, so that a document of many operations keeps no more than any other. */
const planners = new WeakMap<object, Planner>();

/** What the operation asks of its root type, with @defer passed over. */
export function planOf({ schema, operation, fragments, variableValues }: Request): Selection {
  const document = operation.loc?.source ?? operation;
  let planner = planners.get(document);
  if (planner?.schema !== schema || planner.operation !== operation) {
    planners.set(document, (planner = new Planner(schema, operation, fragments)));
  }
  return planner.rootFor(variableValues);
}
