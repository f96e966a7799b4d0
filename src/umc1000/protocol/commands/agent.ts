// Commands about the agent and the system as a whole.
import { constant, counted, dumped32, oneOf, rawBytes, repeated, rest, struct, text, u8 } from "../codec.ts";
import { defineCommand, header, timeout, version } from "../command.ts";
import { MAX_TERMINALS, terminal } from "../place.ts";

/** The agent may send a trap when asked this, so it is never polled. */
export const getAllSequenceNumbers = defineCommand({
  id: 2,
  effect: "read",
  argument: header,
  records: 1,
  record: struct({
    version: constant(1),
    trapsSent: dumped32,
    alarms: repeated(MAX_TERMINALS, dumped32),
    alarmTable: dumped32,
    shelves: dumped32,
    plugins: dumped32,
    acoLinks: dumped32,
    settings: dumped32,
    aco: dumped32,
    terminalInfo: dumped32,
    terminalStatus: dumped32,
    links: dumped32,
    terminalSpans: dumped32,
    shelfSpans: dumped32,
    crossConnects: dumped32,
    gr303Groups: dumped32,
    tr08Groups: dumped32,
    atmProtectionGroups: dumped32,
    portProfiles: dumped32,
    v5: dumped32,
    alarmStrings: dumped32,
    tl1Interfaces: dumped32,
    userSecurity: dumped32,
    genericDatabase: dumped32,
    thresholdCrossings: dumped32,
  }),
});

export const getActiveTerminals = defineCommand({
  id: 3,
  effect: "read",
  argument: header,
  record: struct({ terminal: u8, status: u8, name: text(rest(3)), baudRate: u8, newTerminal: u8, serialDevice: u8 }),
});

export const getDatabaseDumpPort = defineCommand({
  id: 4,
  effect: "read",
  argument: header,
  records: 1,
  record: struct({ port: dumped32 }),
});

/** The reply of the commands that answer 1 when they have succeeded. */
export const resultByte = struct({ result: u8 });

export const clearCache = defineCommand({
  id: 6,
  effect: "change",
  argument: header,
  records: 1,
  record: resultByte,
});

export const rebootAgent = defineCommand({ id: 7, effect: "change", argument: header, record: rawBytes });

export const activateAco = defineCommand({
  id: 8,
  effect: "change",
  argument: { type: oneOf({ STANDARD: 1, EXTENDED: 2 }), timeout },
  records: 1,
  record: resultByte,
});

/** Nothing says what a given message does, so every one counts as a change. */
export const internalMessage = defineCommand({
  id: 24,
  effect: "change",
  argument: { ...header, version, terminal, messageType: u8, operation: u8, payload: counted(55) },
  records: 1,
  record: struct({ errorCode: u8, payload: rawBytes }),
});
