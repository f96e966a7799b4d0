// Commands about a card's software, protection and provisioning.
import { assumptions } from "../assumptions.ts";
import { constant, filler, oneOf, ranged, rawBytes, struct, u8 } from "../codec.ts";
import { defineCommand, getExact, header, timeout, version, writeData } from "../command.ts";
import { card, pluginType, shelf, slot, terminal } from "../place.ts";

const zero = filler(() => 0);

export const CHANNEL_ATTRIBUTES_SPECIFIER = 0x0a;
const channelTable = { table: constant(10), timeout, records: constant(1) };
const channel = {
  specifier: constant(CHANNEL_ATTRIBUTES_SPECIFIER),
  pluginType: u8,
  terminal,
  icard: u8,
  channel: zero,
};
const recordsChanged = struct({ count: u8 });

export const setChannelAttributes = defineCommand({
  id: 5,
  effect: "change",
  argument: {
    ...channelTable,
    length: constant(assumptions.channelAttributesLength),
    ...channel,
    pluginType: ranged(1, 0xff),
    muxCode: u8,
    txSignalCondition: u8,
    channelBits: u8,
    channelBits2: u8,
  },
  records: 1,
  record: recordsChanged,
});

export const deleteChannelAttributes = defineCommand({
  id: 5,
  effect: "change",
  argument: {
    ...channelTable,
    length: constant(0),
    ...channel,
    muxCode: zero,
    txSignalCondition: zero,
    channelBits: zero,
    channelBits2: zero,
  },
  records: 1,
  record: recordsChanged,
});

export const checkDeletion = defineCommand({
  id: 20,
  effect: "read",
  argument: { ...header, version, ...card, pluginType, control: constant(0) },
  record: rawBytes,
});

export const deleteEquipment = defineCommand({
  id: 20,
  effect: "change",
  argument: { ...header, version, ...card, pluginType, control: constant(1) },
  record: rawBytes,
});

export const softwareActivation = defineCommand({
  id: 21,
  effect: "change",
  argument: { ...header, version, ...card, action: oneOf({ activateStandby: 0, reset: 1 }) },
  record: rawBytes,
});

// Both forms of command 22 answer with a one-octet result, then a record of the CPU's.
export const getProtection = defineCommand({
  id: 22,
  effect: "read",
  argument: { ...header, version, operation: getExact, ...card, standbyShelf: zero, standbySlot: zero, pluginType },
  records: 2,
  record: rawBytes,
});

export const switchProtection = defineCommand({
  id: 22,
  effect: "change",
  argument: {
    ...header,
    version,
    operation: writeData,
    terminal,
    active: struct({ shelf, slot }),
    standby: struct({ shelf, slot }),
    pluginType,
  },
  records: 2,
  record: rawBytes,
});

export const getApsGroup = defineCommand({
  id: 23,
  effect: "read",
  argument: { ...header, version, terminal, group: u8 },
  record: rawBytes,
});
