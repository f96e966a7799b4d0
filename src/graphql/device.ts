import type { DeviceView } from "../fleet/device-view.ts";
import { identityText, isReachable, uptimeSeconds } from "../fleet/identity.ts";
import { builder } from "./builder.ts";
import { defineConnection, pageArguments } from "./connection.ts";
import { namedEntity } from "./entity.ts";
import { defineNode } from "./node.ts";
import { pageOf, pagingOf, type Order } from "./paging.ts";

export const DeviceRef = builder.objectRef<{ device: DeviceView }>("Device");

export function asDevice(device: DeviceView | null): { device: DeviceView } | null {
  return device && { device };
}

const texts = {
  description: "How the agent describes itself: usually its make, model and software.",
  agentName: "The name that the agent has for itself.",
  location: "Where the agent says that it is.",
  contact: "Whom the agent says to call about it.",
};

defineNode(DeviceRef, {
  description: "One SNMP agent named in the configuration, of any kind.",
  id: ({ device }) => device.name,
  load: ({ reads }, name) => asDevice(reads.device(name)),
  entity: namedEntity,
  fields: (t) => ({
    name: t.string({ description: "Its name in the configuration.", resolve: ({ device }) => device.name }),
    reachable: t.boolean({
      description: "Whether the agent answers. A poll that is recent enough tells, at no cost to the device.",
      resolve: ({ device }) => isReachable(device),
    }),
    ...Object.fromEntries(
      Object.entries(texts).map(([field, description]) => [
        field,
        t.string({
          nullable: true,
          description,
          resolve: ({ device }) => identityText(device, field as "description"),
        }),
      ]),
    ),
    uptimeSeconds: t.int({
      nullable: true,
      description: "How long the agent has been running. It starts again from 0 after 497 days.",
      resolve: ({ device }) => uptimeSeconds(device),
    }),
    timeZone: t.string({
      description: "The zone in which the gateway reads the device's clock.",
      resolve: ({ device }) => device.config.timeZone,
    }),
    writable: t.boolean({
      description: "Whether the configuration lets mutations change it.",
      resolve: ({ device }) => device.config.writable,
    }),
    pollSeconds: t.int({
      description:
        "How often the gateway looks at it for changes, or 0 if only when asked. With a `max-age` above this, what " +
        "the polls read costs the device nothing more.",
      resolve: ({ device }) => device.config.pollSeconds,
    }),
  }),
});

const DeviceList = defineConnection(DeviceRef);
const byName: Order<{ device: DeviceView }> = { name: "device", key: ({ device }) => device.name };

builder.queryFields((t) => ({
  device: t.field({
    type: DeviceRef,
    nullable: true,
    description: "A device of any kind.",
    extensions: { cacheable: true },
    args: { name: t.arg.string({ required: true, description: "Its name in the configuration." }) },
    resolve: (_, { name }, { reads }) => asDevice(reads.device(name)),
  }),
  devices: t.field({
    type: DeviceList,
    description: "Every device that the caller may see, by name.",
    extensions: { cacheable: true },
    args: {
      names: t.arg.stringList({ description: "Only these. A name that is no device's matches nothing." }),
      ...pageArguments,
    },
    resolve(_, { names, ...page }, { reads }) {
      const devices = reads.devices(names).map((device) => ({ device }));
      return pageOf(pagingOf(byName, page), devices);
    },
  }),
}));
