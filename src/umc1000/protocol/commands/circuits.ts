// Commands about ATM virtual circuits.
import { filler, oneOf, ranged, rawBytes, struct, u16, u8, type Codec } from "../codec.ts";
import { dataOperations, defineCommand, header, version } from "../command.ts";
import { card, MAX_SLOTS, MAX_TERMINALS, terminal, type SlotPlace } from "../place.ts";
import { resultByte } from "./agent.ts";

// A group has no slot, and a progressive read may start from nothing, so 0 is allowed here.
const circuitEnd = struct({
  terminal: ranged(0, MAX_TERMINALS),
  shelf: u8,
  slot: ranged(0, MAX_SLOTS),
  channel: u8,
  group: u8,
  crnType: u8,
  vci: u16,
  vpi: u16,
});

export const lookup = oneOf({ EXACT: dataOperations.exact, PROGRESSIVE: dataOperations.progressive });

const crossConnect = {
  ...header,
  upstream: circuitEnd,
  downstream: circuitEnd,
  lookup,
  kind: oneOf({ PLUGIN_TO_PLUGIN: 0, GROUP_TO_GROUP: 1, ANY: 2 }),
};

export const rollOverCircuit = defineCommand({
  id: 9,
  effect: "change",
  argument: crossConnect,
  records: 1,
  record: resultByte,
});

export const getCircuitStatus = defineCommand({
  id: 11,
  effect: "read",
  argument: crossConnect,
  openEnded: ({ lookup }) => lookup === "PROGRESSIVE",
  record: rawBytes,
});

export const getBlockedCircuits = { ...getCircuitStatus, id: 13 };

export const getAtmBandwidth = defineCommand({
  id: 14,
  effect: "read",
  argument: { ...header, version, dataType: u8, terminal, location1: u8, location2: u8 },
  record: rawBytes,
});

const NONE = 0xff;
const place = struct(card);
const none = filler(() => NONE);
const nowhere = struct({ terminal: none, shelf: none, slot: none });
const optionalPlace: Codec<SlotPlace | null> = {
  read(input, name) {
    if (input.bytes[input.at] !== NONE) return place.read(input, name);
    nowhere.read(input, name);
    return null;
  },
  write: (value, output, name) => (value ? place.write(value, output, name) : nowhere.write({}, output, name)),
};

export const getCircuitStatistics = defineCommand({
  id: 25,
  effect: "read",
  argument: {
    ...header,
    version,
    circuit: circuitEnd,
    uplink: place,
    secondUplink: optionalPlace,
    downlink: place,
    secondDownlink: optionalPlace,
  },
  openEnded: () => true,
  record: rawBytes,
});
