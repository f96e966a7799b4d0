import type { DeviceView } from "../../../fleet/device-view.ts";
import { builder } from "../../../graphql/builder.ts";
import type { RecordKey } from "../../protocol/objects/record-formats.ts";
import { PluginTypeRef } from "../inventory/plugin.ts";

const SPECIFIER =
  "The system's code for the kind of record, from 0 to 255. The vendor has not published the codes, " +
  "so a new record takes that of another of its kind.";
const PLUGIN_TYPE = "For `PORT_PROFILE` and `CHANNEL_ATTRIBUTES`: the type of card";
const CHANNEL =
  "For `CHANNEL_ATTRIBUTES`: the channel or port, up to 2^32 - 1. Bundles of 64 kbit/s channels (Nx64) count from 128.";
const REST =
  "What the vendor has not published. For `CROSS_CONNECT`: the circuit's incoming end. " +
  "For `CHANNEL_ATTRIBUTES`: what follows the channel, if anything does.";

const numbers = {
  terminal: "For the three tables of groups, `V5` and `CHANNEL_ATTRIBUTES`: the terminal, from 1 to 33.",
  group:
    "For the three tables of groups: the group, from 1. For `V5`: the interface, 0 to 4 for V5.2 and 5 to 26 for V5.1.",
  variantOrChannelSet:
    "For `V5`, unless the record is the interface's own: a variant, 0 or 1, or one of V5.2's sets of " +
    "communication channels, 0 to 3. Only `specifier` tells which of the two it is.",
  profile: "For `PORT_PROFILE`: its number, from 1.",
  shelf: "For `CHANNEL_ATTRIBUTES`: the card's shelf.",
  slot: "For `CHANNEL_ATTRIBUTES`: the card's slot, from 1 to 26.",
  user: "For `USER_SECURITY`: the user's number, from 0 to 29.",
};

type NumberPart = keyof typeof numbers;

function eachNumber<Field>(field: (part: NumberPart, description: string) => Field): Record<NumberPart, Field> {
  const fields = Object.entries(numbers).map(([part, description]) => [part, field(part as NumberPart, description)]);
  return Object.fromEntries(fields) as Record<NumberPart, Field>;
}

export const RecordKeyRef = builder.objectRef<RecordKey & { system: DeviceView }>("ProvisioningKey").implement({
  description: "The parts of a record's index. Those that its table does not have are null.",
  fields: (t) => ({
    specifier: t.exposeInt("specifier", { description: SPECIFIER }),
    ...eachNumber((part, description) => t.exposeInt(part, { nullable: true, description })),
    pluginType: t.field({
      type: PluginTypeRef,
      nullable: true,
      description: `${PLUGIN_TYPE}.`,
      resolve: ({ system, pluginType }) => (pluginType == null ? null : { system, type: pluginType }),
    }),
    channel: t.expose("channel", { type: "SafeInt", nullable: true, description: CHANNEL }),
    rest: t.expose("rest", { type: "Hex", nullable: true, description: REST }),
  }),
});

export const RecordKeyInput = builder.inputRef<RecordKey>("ProvisioningKeyInput").implement({
  description: "The parts of a record's index. Give all that its table has, and no others.",
  fields: (t) => ({
    specifier: t.int({ required: true, description: SPECIFIER }),
    ...eachNumber((_, description) => t.int({ description })),
    pluginType: t.int({ description: `${PLUGIN_TYPE}, by \`PluginType.code\`. A profile's is at most 255.` }),
    channel: t.field({ type: "SafeInt", description: CHANNEL }),
    rest: t.field({ type: "Hex", description: REST }),
  }),
});
