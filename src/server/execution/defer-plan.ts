// Sorts the fields of each selection by the deferred fragments that ask for them. A field still runs only once.
import { getDirectiveValues, isAbstractType, Kind } from "graphql";
import type { FieldNode, GraphQLObjectType, NamedTypeNode, SelectionSetNode } from "graphql";
import { deferDirective } from "../../graphql/defer.ts";
import { isIncluded } from "../../graphql/selection.ts";
import type { Tally } from "../limits/response.ts";
import { FieldPlan, selectionOf, type Deferral, type Postponed, type Request, type Selection } from "./plan.ts";

/** A piece of the document, with the innermost deferred fragment around it. */
interface Within<Node> {
  node: Node;
  deferral: Deferral | undefined;
}

interface Collected {
  byKey: Map<string, Within<FieldNode>[]>;
  declared: Deferral[];
}

export class DeferPlanner {
  private deferrals = 0;

  constructor(
    private readonly request: Request,
    private readonly tally: Tally,
  ) {}

  root(): Selection {
    const { schema, operation } = this.request;
    const sets = [{ node: operation.selectionSet, deferral: undefined }];
    return this.select(schema.getQueryType() as GraphQLObjectType, sets, "");
  }

  /** Fields that the same fragments ask for as their parent go with it. `parentGroup` names those fragments. */
  private select(type: GraphQLObjectType, sets: Within<SelectionSetNode>[], parentGroup: string): Selection {
    const { byKey, declared } = this.collect(type, sets);
    const [all, prompt]: [FieldPlan[], FieldPlan[]] = [[], []];
    const groups = new Map<string, Postponed["groups"][number]>();
    for (const [key, uses] of byKey) {
      const deferrals = this.outermost(uses);
      const group = deferrals.map(({ id }) => id).join();
      const nodes = [...new Set(uses.map(({ node }) => node))];
      const below = uses.flatMap(({ node: { selectionSet: node }, deferral }) => (node ? { node, deferral } : []));
      const select = (inner: GraphQLObjectType): Selection => this.select(inner, below, group);
      const field = new FieldPlan(this.request.schema, type, key, all.length, nodes, select);
      all.push(field);
      if (group === parentGroup) prompt.push(field);
      else if (!groups.get(group)?.fields.push(field)) groups.set(group, { deferrals, fields: [field] });
    }
    const postponed = declared.length + groups.size > 0 ? { declared, groups: [...groups.values()] } : undefined;
    return { ...selectionOf(all), fields: prompt, postponed };
  }

  private collect(type: GraphQLObjectType, sets: Within<SelectionSetNode>[]): Collected {
    const { fragments, variableValues } = this.request;
    const collected: Collected = { byKey: new Map(), declared: [] };
    const seen = new Map<SelectionSetNode, Set<Deferral | undefined>>();
    const walk = (set: SelectionSetNode, deferral: Deferral | undefined): void => {
      const under = seen.get(set) ?? new Set();
      if (under.has(deferral) || !this.spend(set.selections.length)) return;
      seen.set(set, under.add(deferral));
      for (const node of set.selections) {
        if (!isIncluded(node, variableValues)) continue;
        if (node.kind === Kind.FIELD) {
          const key = (node.alias ?? node.name).value;
          if (!collected.byKey.get(key)?.push({ node, deferral })) collected.byKey.set(key, [{ node, deferral }]);
          continue;
        }
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node;
        if (!fragment || !this.applies(fragment.typeCondition, type)) continue;
        const given = getDirectiveValues(deferDirective, node, variableValues);
        const label = (given?.label ?? undefined) as string | undefined;
        const inner = given?.if ? { id: this.deferrals++, label, parent: deferral } : undefined;
        if (inner) collected.declared.push(inner);
        walk(fragment.selectionSet, inner ?? deferral);
      }
    };
    for (const { node, deferral } of sets) walk(node, deferral);
    return collected;
  }

  /** The fragments that wait for a field. There are none if it is also asked for outside them. */
  private outermost(uses: Within<FieldNode>[]): Deferral[] {
    const all = new Set(uses.map(({ deferral }) => deferral));
    if (all.has(undefined)) return [];
    const isInside = ({ parent }: Deferral): boolean =>
      parent !== undefined && this.spend(1) && (all.has(parent) || isInside(parent));
    return ([...all] as Deferral[]).filter((one) => !isInside(one)).sort((a, b) => a.id - b.id);
  }

  /** Fragments that each defer the next one twice would double the work at every step. */
  private spend(work: number): boolean {
    this.tally.add("comparisons", work);
    return !this.tally.refusal;
  }

  private applies(condition: NamedTypeNode | undefined, type: GraphQLObjectType): boolean {
    const { schema } = this.request;
    const named = condition ? schema.getType(condition.name.value) : type;
    return named === type || (isAbstractType(named) && schema.isSubType(named, type));
  }
}
