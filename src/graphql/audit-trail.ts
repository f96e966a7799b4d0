import { searchOperations } from "../history/searches.ts";
import type { Operation } from "../store/operation-log.ts";
import { builder } from "./builder.ts";
import { defineConnection, pageArguments } from "./connection.ts";
import { placeFields, rangeFields } from "./filters.ts";
import { OperationRef, OutcomeRef } from "./operation.ts";
import { pageFrom, pagingOf, type Order, type Page, type PageArguments } from "./paging.ts";

const OperationConnection = defineConnection(OperationRef, { counted: false });
const newestFirst: Order<Operation> = { name: "operation", key: ({ position }) => String(position) };

const OperationFilter = builder.inputType("OperationFilter", {
  description: "Which operations to list. Each field that is given must match.",
  fields: (t) => ({
    devices: t.stringList({ description: "Only these devices', by name." }),
    actors: t.stringList({ description: "Only those that one of these asked for." }),
    kinds: t.stringList({ description: "Only these mutations, by name." }),
    outcomes: t.field({ type: [OutcomeRef], description: "Only those that now have one of these outcomes." }),
    ...placeFields(t, "Only those that acted on"),
    ...rangeFields(t, "Only those asked for"),
  }),
});

async function pageOfOperations(
  args: PageArguments,
  list: (page: { before?: number; limit: number }) => Promise<Operation[]>,
): Promise<Page<Operation>> {
  const paging = pagingOf(newestFirst, args);
  const position = Number(paging.after);
  const before = paging.after === undefined ? undefined : Number.isSafeInteger(position) ? position : 0;
  const found = await list({ before, limit: paging.first + 1 });
  return pageFrom(paging, found, () => found.length);
}

builder.queryFields((t) => ({
  auditTrail: t.field({
    type: OperationConnection,
    nullable: true,
    description: "Who changed what, newest first. For operators and admins. It asks no device.",
    args: { where: t.arg({ type: OperationFilter, description: "Without it, all of them." }), ...pageArguments },
    resolve: (_, args, { reads }) =>
      pageOfOperations(args, (page) => searchOperations(reads, { ...args.where, ...page })),
  }),
  operations: t.field({
    type: OperationConnection,
    description: "The audit trail, newest first. For operators and admins.",
    deprecationReason: "Use `auditTrail`, unless the gateway has Redis and no database.",
    args: { device: t.arg.string({ description: "Only this device's." }), ...pageArguments },
    resolve: (_, args, { reads, backend }) =>
      pageOfOperations(args, (page) => backend.audit.list(reads.caller, { device: args.device, ...page })),
  }),
}));
