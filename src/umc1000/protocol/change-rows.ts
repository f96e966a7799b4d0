// The rows of the change tables, which their traps carry too. What may be a credential is never read out of one.
import { badData } from "../../errors.ts";
import { constant, counted, decode, followedBy, mapped, rawBytes, struct, u8, type Codec } from "./codec.ts";
import { changedSettings, recordActions } from "./codes.ts";
import { splitFragment } from "./fragment.ts";
import type { SequenceName } from "./objects/sequences.ts";
import { card, pluginType } from "./place.ts";

/** Events are stored with these, by these names. */
export interface RecordChange {
  action: number;
  setting?: number;
  terminal?: number;
  shelf?: number;
  slot?: number;
  pluginType?: number;
  facility?: number;
  tl1Interface?: number;
  specifier?: number;
  user?: number;
  /** In hex. */
  record?: string;
}

const hex = (codec: Codec<Buffer>): Codec<string> =>
  mapped(
    codec,
    (bytes) => bytes.toString("hex"),
    (text) => Buffer.from(text, "hex"),
  );

const version = constant(1);
const head = { version, action: u8 };
// The MIB does not say where in a packed record its index is.
const packedChange = { action: u8, specifier: u8, record: hex(rawBytes) };
const packedRow = struct({ version, ...packedChange });
const v5Change = struct(packedChange);

const channelAttributes = struct({ ...head, specifier: u8, record: hex(counted()) });
const settingRow = followedBy(struct({ setting: u8 }), ({ setting }): Codec<Partial<RecordChange>> =>
  setting === changedSettings.CHANNEL_ATTRIBUTES ? channelAttributes : struct({}),
);

type Reader = (row: Buffer) => RecordChange[];

const single =
  (codec: Codec<RecordChange>): Reader =>
  (row) => [decode(codec, row)];

const readers: Partial<Record<SequenceName, Reader>> = {
  settings: (row) => [{ action: recordActions.SET, ...decode(settingRow, row) }],
  pluginProvisioning: single(struct({ version, ...card, pluginType, action: u8 })),
  alarmStrings: single(struct({ ...head, ...card, facility: u8, pluginType })),
  tl1Interfaces: single(struct({ ...head, ...card, tl1Interface: u8, pluginType })),
  gr303Groups: single(packedRow),
  tr08Groups: single(packedRow),
  v5: (row) => splitFragment(row).map((record) => decode(v5Change, record)),
  crossConnects: single(packedRow),
  atmProtectionGroups: single(packedRow),
  portProfiles: single(packedRow),
  userSecurity: single(struct({ ...head, specifier: u8, user: u8 })),
  genericDatabase: single(struct(head)),
};

/** One or more. It throws for a row that tells of none. */
export function changesIn(table: SequenceName, row: Buffer): RecordChange[] {
  const changes = readers[table]?.(row) ?? [];
  if (changes.length === 0) throw badData("The agent has counted a change, and does not say which");
  return changes;
}
