import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
  type FieldNode,
  type GraphQLResolveInfo,
  type SelectionNode,
  type SelectionSetNode,
} from "graphql";

/** Whether @skip and @include leave it in. */
export function isIncluded(node: SelectionNode, variableValues: GraphQLResolveInfo["variableValues"]): boolean {
  if (getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true) return false;
  return getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if !== false;
}

/** The fields that will run directly below these, or those of them with this name. Each is of an object type. */
export function fieldsBelow(info: GraphQLResolveInfo, parents: readonly FieldNode[], name?: string): FieldNode[] {
  const fields: FieldNode[] = [];
  const seen = new Set<SelectionSetNode>();
  const collect = (set: SelectionSetNode | undefined): void => {
    if (!set || seen.has(set)) return;
    seen.add(set);
    for (const selection of set.selections) {
      if (!isIncluded(selection, info.variableValues)) continue;
      if (selection.kind === Kind.INLINE_FRAGMENT) collect(selection.selectionSet);
      else if (selection.kind === Kind.FRAGMENT_SPREAD) collect(info.fragments[selection.name.value]?.selectionSet);
      else if (name === undefined || selection.name.value === name) fields.push(selection);
    }
  };
  for (const parent of parents) collect(parent.selectionSet);
  return fields;
}

/** Wherever the connection being resolved is asked for its nodes. */
export function nodesOfConnection(info: GraphQLResolveInfo): FieldNode[] {
  const edges = fieldsBelow(info, info.fieldNodes, "edges");
  return [...fieldsBelow(info, info.fieldNodes, "nodes"), ...fieldsBelow(info, edges, "node")];
}
