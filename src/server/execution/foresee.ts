// Validation lets a variable with a default stand where null may not, and the request can still make it null. Execution
// would find that out only on reaching the place: after a change has been sent, or once for each row or event.
import { getArgumentValues, getDirectiveValues, getNamedType, Kind, locatedError, OperationTypeNode } from "graphql";
import type { GraphQLError, GraphQLField, GraphQLObjectType, SelectionNode, SelectionSetNode } from "graphql";
import { getFieldDef } from "graphql/execution/execute.js";
import { GatewayError, orError } from "../../errors.ts";
import { deferDirective } from "../../graphql/defer.ts";
import { checkPageArguments } from "../../graphql/paging.ts";
import { isIncluded } from "../../graphql/selection.ts";
import { withVariables, type Request } from "./plan.ts";

/** The first mistake in what the operation would run. In a query, a wrong argument is left to cost its own field. */
export function foreseeMistake({ schema, fragments, operation, variableValues }: Request): GraphQLError | undefined {
  const isQuery = operation.operation === OperationTypeNode.QUERY;
  if (isQuery && !Object.values(variableValues).includes(null)) return undefined;
  // Iteration goes on into what is added, and a fragment that is spread again is not added again.
  const sets = new Map<SelectionSetNode, unknown>([[operation.selectionSet, schema.getRootType(operation.operation)]]);

  function examine(selection: SelectionNode, parent: unknown): void {
    if (!isIncluded(selection, variableValues)) return;
    if (selection.kind !== Kind.FIELD) {
      getDirectiveValues(deferDirective, selection, variableValues);
      const fragment = selection.kind === Kind.FRAGMENT_SPREAD ? fragments[selection.name.value] : selection;
      const condition = fragment?.typeCondition?.name.value;
      if (fragment) sets.set(fragment.selectionSet, condition ? schema.getType(condition) : parent);
      return;
    }
    // The document has been validated. An interface has its fields as an object does, and a union only __typename.
    const field = getFieldDef(schema, parent as GraphQLObjectType, selection) as GraphQLField<unknown, unknown>;
    const type = getNamedType(field.type);
    if (selection.selectionSet) sets.set(selection.selectionSet, type);
    if (isQuery) return;
    const args = getArgumentValues(field, selection, variableValues);
    if (type.name.endsWith("Connection")) checkPageArguments(args);
  }

  for (const [{ selections }, parent] of sets) {
    for (const selection of selections) {
      const mistake = orError(() => withVariables(() => examine(selection, parent)));
      if (mistake instanceof GatewayError) return locatedError(mistake, selection);
    }
  }
  return undefined;
}
