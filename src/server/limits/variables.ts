import { locatedError, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { Context } from "../../graphql/context.ts";
import { exceeded } from "./exceeded.ts";

/** A list that is too long for the document must not come in as a variable, which any number of fields can use. */
export function refusalOfVariables({ variableValues, contextValue }: ExecutionArgs): ExecutionResult | undefined {
  const { tokens } = (contextValue as Context).reads.limits;
  const pending: unknown[] = [variableValues];
  let count = 0;
  for (const value of pending) {
    const inner: unknown[] = typeof value === "object" && value ? Object.values(value) : [];
    if ((count += inner.length) > tokens) {
      return { errors: [locatedError(exceeded("tokens", `The variables have more than ${tokens} values`), undefined)] };
    }
    for (const each of inner) pending.push(each);
  }
  return undefined;
}
