// A list over a whole system goes on without the terminals that are out of reach, and never without saying so.
import type { GraphQLResolveInfo } from "graphql";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder, type Ref } from "../../../graphql/builder.ts";
import { defineConnection } from "../../../graphql/connection.ts";
import { addCaveat, type Context } from "../../../graphql/context.ts";
import type { Page } from "../../../graphql/paging.ts";
import { outOfReach } from "../../reads/terminals.ts";
import { TerminalRef } from "../refs.ts";

export interface Gaps {
  system: DeviceView;
  unreachable: number[];
}

export const REACHABLE_ONLY =
  "Leave out unreachable terminals without an error. Show `unreachableTerminals`, or their part will seem empty.";

export function definePartialConnection<T extends object, More = unknown>(type: Ref<T>): Ref<Page<T> & Gaps & More> {
  const connection = defineConnection<T, Page<T> & Gaps & More>(type);
  builder.objectField(connection as unknown as Ref<Gaps>, "unreachableTerminals", (t) =>
    t.field({
      type: [TerminalRef],
      description: "The terminals whose part of this list is missing, because they cannot be reached.",
      resolve: ({ system, unreachable }) => unreachable.map((terminal) => ({ system, terminal })),
    }),
  );
  return connection;
}

export function reportGaps(
  { system, unreachable }: Gaps,
  what: string,
  context: Context,
  info: GraphQLResolveInfo,
): void {
  if (unreachable.length === 0) return;
  const error = outOfReach(system, unreachable, what);
  error.message += ", and this list is incomplete. To accept that, ask with where: {reachableOnly: true}";
  addCaveat(context, info, error);
}
