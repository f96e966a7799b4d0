import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder } from "../../../graphql/builder.ts";
import { defineConnection, pageArguments } from "../../../graphql/connection.ts";
import { DeviceRef } from "../../../graphql/device.ts";
import { namedEntity } from "../../../graphql/entity.ts";
import { defineNode } from "../../../graphql/node.ts";
import { pageOf, pagingOf, type Order } from "../../../graphql/paging.ts";
import { asSystem, clockOf, cpuFeaturesOf, findSystem, mibVersionOf } from "../../reads/system.ts";
import { SystemRef } from "../refs.ts";

defineNode(SystemRef, {
  description: "One UMC1000: a local exchange terminal and up to 32 remote ones behind a single agent.",
  id: (system) => system.name,
  load: ({ reads }, name) => findSystem(reads, name),
  entity: namedEntity,
  fields: (t) => ({
    name: t.exposeString("name", { description: "Its name in the configuration." }),
    device: t.field({
      type: DeviceRef,
      description: "The agent that answers for it.",
      resolve: (device) => ({ device }),
    }),
    clock: t.field({
      type: "DateTime",
      nullable: true,
      description: "What the system's own clock shows. Null if it was never set.",
      resolve: clockOf,
    }),
    cpuVersion: t.string({
      nullable: true,
      description: "The release of the system's software, such as 9.0.2. Null if the CPU cannot report it.",
      resolve: async (system) => (await cpuFeaturesOf(system))?.version,
    }),
    mibVersion: t.string({
      nullable: true,
      description: "The version of the agent's management interface, such as 5.0.3.",
      resolve: mibVersionOf,
    }),
  }),
});

builder.objectFields(DeviceRef, (t) => ({
  system: t.field({
    type: SystemRef,
    nullable: true,
    description: "Null unless the device is a UMC1000.",
    resolve: ({ device }) => asSystem(device),
  }),
}));

const SystemConnection = defineConnection(SystemRef);
const byName: Order<DeviceView> = { name: "system", key: (system) => system.name };

builder.queryFields((t) => ({
  system: t.field({
    type: SystemRef,
    nullable: true,
    description: "A UMC1000.",
    extensions: { cacheable: true },
    args: { name: t.arg.string({ required: true, description: "Its name in the configuration." }) },
    resolve: (_, { name }, { reads }) => findSystem(reads, name),
  }),
  systems: t.field({
    type: SystemConnection,
    description: "Every UMC1000 that the caller may see, by name.",
    extensions: { cacheable: true },
    args: pageArguments,
    resolve: (_, page, { reads }) => pageOf(pagingOf(byName, page), reads.devices().filter(asSystem)),
  }),
}));
