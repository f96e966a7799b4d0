// The tables that ReadTable dumps in a documented format, each beside the plain table that holds the same rows.
import { dumped16, rest, struct, text, u16LowFirst, u8, type Codec } from "./codec.ts";
import type { RecordOf } from "./command.ts";
import { dumpOf, type Dump } from "./commands/read-table.ts";
import { defineObject, displayString, integer, packed, raw, type MibObject, type Syntax } from "./object.ts";
import { sequences } from "./objects/sequences.ts";

type NumberKey<Row> = { [K in keyof Row]: Row[K] extends number ? K : never }[keyof Row];

export interface Table<Row> {
  name: string;
  dump: Dump<Row>;
  sequence: MibObject<number>;
  /** The plain table's first column. A GETNEXT past its last row lands in the second. */
  first: MibObject<number>;
  index: readonly NumberKey<Row>[];
  /** The plain columns of the fields that are not in the index. */
  columns: { [K in keyof Row]?: MibObject<Row[K]> };
  /** A two-octet field by which the dump's byte order can be checked. */
  wide?: NumberKey<Row>;
  /** When the table is empty, a GETNEXT in it may land on an object that must not be read. */
  bordersOnDanger?: boolean;
  /** It keeps the rows of terminals that have since been lost. */
  snapshot?: boolean;
  /** The rows that were added at each sequence number. */
  additions?: { column: MibObject<Buffer>; record: Codec<Row> };
}

type RowOf<T extends { dump: unknown }> = RecordOf<T["dump"]>;

function defineTable<Row>(table: Table<Row>): Table<Row> {
  return table;
}

export function indexOf<Row>(table: Table<Row>, row: Row): number[] {
  return table.index.map((key) => row[key] as number);
}

export function compareRows<Row>({ index }: Table<Row>, a: Row, b: Row): number {
  for (const key of index) if (a[key] !== b[key]) return (a[key] as number) - (b[key] as number);
  return 0;
}

export function inIndexOrder<Row>(table: Table<Row>, rows: readonly Row[]): Row[] {
  return rows.toSorted((a, b) => compareRows(table, a, b));
}

export function columnsOf<Row>(table: Table<Row>): [keyof Row, MibObject<Row[keyof Row]>][] {
  return Object.entries(table.columns) as [keyof Row, MibObject<Row[keyof Row]>][];
}

// The MIB makes the shelf type a string of one octet. An agent that sends the number itself means the same.
const oneOctet = packed(1, u8);
const shelfType: Syntax<number> = {
  ...oneOctet,
  decode: (value) => (value.type === "octets" ? oneOctet : integer).decode(value),
};

export const shelfTable = defineTable({
  name: "shelves",
  dump: dumpOf(10, struct({ terminal: u8, shelf: u8, type: dumped16 })),
  sequence: sequences.shelves,
  first: defineObject("umc1InventoryShelfTerminalId", "2.1.2.1.1", integer),
  index: ["terminal", "shelf"],
  columns: { type: defineObject("umc1InventoryShelfType", "2.1.2.1.3", shelfType) },
  wide: "type",
  additions: {
    column: defineObject("umc1InventoryShelfTableChangeHistoryData", "2.1.3.1.2", raw(16)),
    record: struct({ terminal: u8, shelf: u8, type: u8 }),
  },
});

export const pluginType = defineObject("umc1InventoryPluginType", "2.3.2.1.4", integer);

export const pluginTable = defineTable({
  name: "plugins",
  dump: dumpOf(20, struct({ terminal: u8, shelf: u8, slot: u8, type: dumped16 })),
  sequence: sequences.plugins,
  first: defineObject("umc1InventoryPluginTerminalId", "2.3.2.1.1", integer),
  index: ["terminal", "shelf", "slot"],
  columns: { type: pluginType },
  wide: "type",
  additions: {
    column: defineObject("umc1InventoryPluginTableChangeHistoryData", "2.3.3.1.2", raw(16)),
    record: struct({ terminal: u8, shelf: u8, slot: u8, type: u16LowFirst }),
  },
});

export const MAX_TERMINAL_NAME_LENGTH = 20;

export const terminalColumns = {
  name: defineObject("umc1TerminalInfoName", "3.4.1.2", displayString(MAX_TERMINAL_NAME_LENGTH)),
  serialDevice: defineObject("umc1TerminalInfoSerialDeviceType", "3.4.1.3", integer),
  baudRate: defineObject("umc1TerminalInfoBaudRate", "3.4.1.4", integer),
  newTerminal: defineObject("umc1TerminalInfoNewTerminalId", "3.4.1.5", integer),
};

/** It has rows for terminals that do not exist. The status table says which do. */
export const terminalInfoTable = defineTable({
  name: "terminalInfo",
  dump: dumpOf(30, struct({ terminal: u8, name: text(rest(3)), serialDevice: u8, baudRate: u8, newTerminal: u8 })),
  sequence: sequences.terminalInfo,
  first: defineObject("umc1TerminalInfoTerminalId", "3.4.1.1", integer),
  index: ["terminal"],
  columns: terminalColumns,
});

export const terminalStatus = defineObject("umc1TerminalStatusValue", "3.2.1.2", integer);

export const terminalStatusTable = defineTable({
  name: "terminalStatus",
  dump: dumpOf(90, struct({ terminal: u8, status: u8 })),
  sequence: sequences.terminalStatus,
  first: defineObject("umc1TerminalStatusTerminalId", "3.2.1.1", integer),
  index: ["terminal"],
  columns: { status: terminalStatus },
});

const nearEnd = { terminal: u8, shelf: u8, slot: u8, type: dumped16 };

export const terminalSpanTable = defineTable({
  name: "terminalSpans",
  dump: dumpOf(40, struct({ ...nearEnd, farTerminal: u8, farShelf: u8, farSlot: u8 })),
  sequence: sequences.terminalSpans,
  first: defineObject("umc1TermSpanNearEndTerminalId", "6.2.1.1", integer),
  index: ["terminal", "shelf", "slot"],
  columns: {
    type: defineObject("umc1TermSpanNearEndPitType", "6.2.1.4", integer),
    farTerminal: defineObject("umc1TermSpanFarEndTerminalId", "6.2.1.5", integer),
    farShelf: defineObject("umc1TermSpanFarEndShelfId", "6.2.1.6", integer),
    farSlot: defineObject("umc1TermSpanFarEndSlotId", "6.2.1.7", integer),
  },
  wide: "type",
});

export const shelfSpanTable = defineTable({
  name: "shelfSpans",
  dump: dumpOf(120, struct({ ...nearEnd, farShelf: u8, farSlot: u8, farType: dumped16 })),
  sequence: sequences.shelfSpans,
  first: defineObject("umc1ShelfSpanNearEndTerminalId", "6.5.1.1", integer),
  index: ["terminal", "shelf", "slot"],
  columns: {
    type: defineObject("umc1ShelfSpanNearEndPitType", "6.5.1.4", integer),
    farShelf: defineObject("umc1ShelfSpanFarEndShelfId", "6.5.1.5", integer),
    farSlot: defineObject("umc1ShelfSpanFarEndSlotId", "6.5.1.6", integer),
    farType: defineObject("umc1ShelfSpanFarEndPitType", "6.5.1.7", integer),
  },
  wide: "type",
});

const link = struct({ a: u8, b: u8 });

/** Terminal A is the one closer to the exchange. */
export const linkTable = defineTable({
  name: "links",
  dump: dumpOf(60, link),
  sequence: sequences.links,
  first: defineObject("umc1TopologyLinkTerminalA", "10.3.1.1", integer),
  index: ["a", "b"],
  columns: {},
  bordersOnDanger: true,
});

/** The links at the latest ACO. Here terminal A is only the one with the lower number. */
export const acoLinkTable = defineTable({
  name: "acoLinks",
  dump: dumpOf(50, link),
  sequence: sequences.acoLinks,
  first: defineObject("umc1ACOSnapTopologyLinkTerminalA", "4.2.1.1", integer),
  index: ["a", "b"],
  columns: {},
  bordersOnDanger: true,
  snapshot: true,
});

export type ShelfRow = RowOf<typeof shelfTable>;
export type PluginRow = RowOf<typeof pluginTable>;
export type TerminalInfoRow = RowOf<typeof terminalInfoTable>;
export type TerminalStatusRow = RowOf<typeof terminalStatusTable>;
export type TerminalSpanRow = RowOf<typeof terminalSpanTable>;
export type ShelfSpanRow = RowOf<typeof shelfSpanTable>;
export type LinkRow = RowOf<typeof linkTable>;
