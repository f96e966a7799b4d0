import { builder } from "../../../graphql/builder.ts";
import { pageArguments } from "../../../graphql/connection.ts";
import type { Tally } from "../../../graphql/context.ts";
import { pageFrom, pagingOf, type Order } from "../../../graphql/paging.ts";
import { fieldsBelow } from "../../../graphql/selection.ts";
import { FleetPluginSearch } from "../../reads/fleet/plugins.ts";
import type { Plugin } from "../../reads/plugins.ts";
import { cardFilterFields } from "../inventory/card-filter.ts";
import { PluginRef } from "../refs.ts";
import { cardIn, cardKey } from "./card-key.ts";
import { defineFleetConnection, fleetFilterFields, reportMissing } from "./missing.ts";

const FleetPluginFilter = builder.inputType("FleetPluginFilter", {
  description: "A card must match every part that is given.",
  fields: (t) => ({ ...fleetFilterFields(t), ...cardFilterFields(t) }),
});

const FleetPluginConnection = defineFleetConnection(PluginRef);
const byPlace: Order<Plugin> = { name: "fleet plugin", key: (plugin) => cardKey(plugin.system.name, plugin) };

builder.queryField("plugins", (t) =>
  t.field({
    type: FleetPluginConnection,
    nullable: true,
    description:
      "The cards of all the caller's systems, by system and place. While a part cannot be read, the rest comes with " +
      "one error. Only as many systems are read as the page takes, unless `totalCount` or `missing` is asked for.",
    extensions: { cacheable: true },
    args: { where: t.arg({ type: FleetPluginFilter, description: "Which cards to give." }), ...pageArguments },
    async resolve(_, args, context, info) {
      const paging = pagingOf(byPlace, args);
      const isAsked = (name: string): boolean => fieldsBelow(info, info.fieldNodes, name).length > 0;
      const search = new FleetPluginSearch(context.reads, {
        filter: args.where ?? {},
        after: paging.after === undefined ? undefined : cardIn(paging.after),
        limit: paging.first + 1,
        needs: { count: isAsked("totalCount"), missing: isAsked("missing") },
        testEach: (rows, test) => (context.tally as Tally).testEach(rows, test),
      });
      await search.run();
      const { found, count, missing } = search;
      context.reads.countListRows(found.length);
      if (!args.where?.reachableOnly) reportMissing(missing, context, info);
      return { ...pageFrom(paging, found, () => count), missing };
    },
  }),
);
