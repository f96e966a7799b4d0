// Commands that read or clear counters and line measurements.
import { constant, dumped16, filler, oneOf, ranged, rawBytes, struct, u32, u8 } from "../codec.ts";
import { defineCommand, getExact, header, timeout, version, writeData } from "../command.ts";
import { card, MAX_TERMINALS, pluginType, terminal } from "../place.ts";
import { lookup } from "./circuits.ts";

export const ALL_TERMINALS = 0;
export const ALL_PORTS = 0;

// The MIB speaks of six ports. Newer cards may have more, so a port is checked against its card, not here.
const port = u8;

export const getTraffic = defineCommand({
  id: 10,
  effect: "read",
  argument: { terminal: ranged(ALL_TERMINALS, MAX_TERMINALS), timeout },
  record: struct({
    terminal: u8,
    totalCalls: dumped16,
    blockedCalls: dumped16,
    usedChannels: dumped16,
    availableChannels: dumped16,
    unavailableChannels: dumped16,
    currentHourLoad: dumped16,
  }),
});

export const getLineStatus = defineCommand({
  id: 12,
  effect: "read",
  argument: { ...header, ...card, pluginType, operation: getExact, version },
  records: 1,
  record: rawBytes,
});

/** The first record is of what was received, the second of what was transmitted. */
export const getAtmStatistics = defineCommand({
  id: 15,
  effect: "read",
  argument: { ...header, version, ...card, port, operation: getExact },
  records: 2,
  record: rawBytes,
});

export const clearAtmStatistics = defineCommand({
  id: 15,
  effect: "change",
  argument: { ...header, version, ...card, port, operation: writeData },
  record: rawBytes,
});

export const getBitsPerTone = defineCommand({
  id: 16,
  effect: "read",
  argument: { ...header, version, ...card, port, pluginType },
  record: rawBytes,
});

export const getPmAttribute = defineCommand({
  id: 17,
  effect: "read",
  argument: {
    ...header,
    version,
    ...card,
    port,
    attribute: ranged(1, 10),
    format: oneOf({ UNCOMPRESSED: 0, COMPRESSED: 1 }),
    operation: getExact,
    pluginType,
  },
  records: 1,
  record: rawBytes,
});

export const clearPmAttributes = defineCommand({
  id: 17,
  effect: "change",
  argument: {
    ...header,
    version,
    ...card,
    port,
    clearType: ranged(0, 2),
    format: filler(() => 0),
    operation: writeData,
    pluginType,
  },
  record: rawBytes,
});

export const binTypes = {
  SECTION_15_MIN: 0,
  SECTION_DAILY: 2,
  LINE_15_MIN: 6,
  ALL_15_MIN: 7,
  LINE_DAILY: 8,
  PATH_15_MIN: 18,
  PATH_DAILY: 20,
  ATM_15_MIN: 44,
  ATM_DAILY: 45,
} as const;
export type BinType = keyof typeof binTypes;

export const cardFamilies = { adsl: 0, optical: 1, ima: 2 } as const;
export type CardFamily = keyof typeof cardFamilies;
const family = oneOf(cardFamilies);

export const getPmBin = defineCommand({
  id: 18,
  effect: "read",
  argument: {
    ...header,
    version,
    ...card,
    port,
    ports: u8,
    binType: oneOf(binTypes),
    time: u32,
    pluginType,
    operation: getExact,
    family,
  },
  openEnded: ({ binType }) => binType === "ALL_15_MIN",
  record: rawBytes,
});

export const clearPmBins = defineCommand({
  id: 18,
  effect: "change",
  argument: {
    ...header,
    version,
    ...card,
    port,
    ports: u8,
    reset: oneOf({ CURRENT: 0, CURRENT_DAY: 1, ALL: 2 }),
    time: u32,
    pluginType,
    operation: writeData,
    family,
  },
  record: rawBytes,
});

const link = { time: u32, from: terminal, to: terminal, lookup };

/** Version 2 adds nailed-up DS0s to the reply. */
export const getLinkStatistics = defineCommand({
  id: 19,
  effect: "read",
  argument: { ...header, version: ranged(1, 2), ...link },
  record: rawBytes,
});

export const getGr303LinkStatistics = defineCommand({
  id: 19,
  effect: "read",
  argument: { ...header, version: constant(3), ...link, gr303Group: ranged(1, 3) },
  record: rawBytes,
});

export const getDropTestResults = defineCommand({
  id: 26,
  effect: "read",
  argument: { ...header, version, ...card, circuit: u8 },
  record: rawBytes,
});
