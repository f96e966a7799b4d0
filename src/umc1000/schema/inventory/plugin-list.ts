import { builder } from "../../../graphql/builder.ts";
import { pageArguments } from "../../../graphql/connection.ts";
import type { Tally } from "../../../graphql/context.ts";
import { filteredPageOf, pageOf, pagingOf, type Order } from "../../../graphql/paging.ts";
import { andThen, type MaybePromise } from "../../../maybe-promise.ts";
import type { PluginRow } from "../../protocol/tables.ts";
import { searchPlugins } from "../../reads/plugin-search.ts";
import { pluginOf } from "../../reads/plugins.ts";
import { PluginRef, SystemRef } from "../refs.ts";
import { cardFilterFields } from "./card-filter.ts";
import { definePartialConnection, REACHABLE_ONLY, reportGaps } from "./partial-list.ts";

const PluginFilter = builder.inputType("PluginFilter", {
  description: "A card must match every part that is given.",
  fields: (t) => ({
    terminal: t.int({ description: "Only this terminal's cards." }),
    shelf: t.int({ description: "Only the cards in shelves of this number." }),
    ...cardFilterFields(t),
    reachableOnly: t.boolean({ description: REACHABLE_ONLY }),
  }),
});

const PluginConnection = definePartialConnection(PluginRef);

const byPlace: Order<PluginRow> = {
  name: "plugin",
  key: ({ terminal, shelf, slot }) => Buffer.from([terminal, shelf, slot]).toString("hex"),
};

builder.objectField(SystemRef, "plugins", (t) =>
  t.field({
    type: PluginConnection,
    nullable: true,
    description: "The system's cards, by terminal, shelf and slot.",
    args: { where: t.arg({ type: PluginFilter, description: "Which cards to give." }), ...pageArguments },
    async resolve(system, args, context, info) {
      const paging = pagingOf(byPlace, args);
      const { items, unreachable, keeps } = await searchPlugins(system, args.where ?? {});
      system.context.countListRows(Math.min(paging.first, items.length));
      const page = keeps
        ? await filteredPageOf(paging, items, (rows) => (context.tally as Tally).testEach(rows, keeps))
        : pageOf(paging, items);
      const report = (terminals: number[]): void =>
        reportGaps({ system, unreachable: terminals }, "the cards there", context, info);
      const known = [...unreachable];
      if (!args.where?.reachableOnly) report(known);
      // Counting may find more terminals lost, too late for `unreachableTerminals`.
      const totalCount = (): MaybePromise<number> =>
        andThen(page.totalCount(), (count) => {
          report(unreachable.slice(known.length));
          return count;
        });
      return { ...page, totalCount, nodes: page.nodes.map((row) => pluginOf(system, row)), system, unreachable };
    },
  }),
);
