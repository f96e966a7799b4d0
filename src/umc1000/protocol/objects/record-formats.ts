// What the MIB says of the octets inside the provisioning tables' indexes and data.
import {
  constant,
  counted,
  followedBy,
  optional,
  ranged,
  rawBytes,
  struct,
  u16,
  u32,
  u8,
  type Codec,
} from "../codec.ts";
import { tl1Types } from "../codes.ts";
import { CHANNEL_ATTRIBUTES_SPECIFIER } from "../commands/cards.ts";
import { bcd, code, padding } from "../given-records.ts";
import { card, terminal } from "../place.ts";
import type { ProvisioningTableName } from "./provisioning.ts";

const head = { version: constant(1), specifier: u8 };
export const recordHead = struct(head);
const fromOne = ranged(1, 0xff);
const groupIndex = struct({ ...head, terminal, group: fromOne });

/** The groups above it are V5.1's. */
const LAST_V52_GROUP = 4;

/** The parts of an index. Each table has only some of them. */
export interface RecordKey {
  specifier: number;
  terminal?: number | null;
  shelf?: number | null;
  slot?: number | null;
  channel?: number | null;
  group?: number | null;
  variantOrChannelSet?: number | null;
  pluginType?: number | null;
  profile?: number | null;
  user?: number | null;
  /** What the MIB does not describe. */
  rest?: Buffer | null;
}

export const recordIndexes: Record<ProvisioningTableName, Codec<RecordKey>> = {
  CROSS_CONNECT: struct({ ...head, rest: rawBytes }),
  // That the terminal is the exchange's holds only "currently".
  GR303_GROUP: groupIndex,
  TR08_GROUP: groupIndex,
  // Only the DB specifier, whose codes are unpublished, tells a variant (0 or 1) from V5.2's C-channel set (0 to 3).
  V5: followedBy(struct({ ...head, terminal, group: ranged(0, 26) }), ({ group }) =>
    struct({ variantOrChannelSet: optional(ranged(0, group <= LAST_V52_GROUP ? 3 : 1)) }),
  ),
  ATM_PROTECTION_GROUP: groupIndex,
  PORT_PROFILE: struct({ ...head, pluginType: fromOne, profile: fromOne }),
  CHANNEL_ATTRIBUTES: struct({
    ...head,
    pluginType: ranged(1, 0xffff, u16),
    ...card,
    channel: u32,
    rest: optional(rawBytes),
  }),
  USER_SECURITY: struct({ ...head, user: ranged(0, 29) }),
};

export const channelAttributesRecord = struct({
  ...head,
  specifier: constant(CHANNEL_ATTRIBUTES_SPECIFIER),
  attributes: counted(),
});

interface Tl1Address {
  dataTerminalNumber?: string;
  logicalChannel?: number;
  /** The MIB lets a record be longer than the octets that it describes. */
  more: Buffer | null;
}

const more = optional(rawBytes);
const noAddress = struct({ padding: padding(8), more });
const tl1Addresses: Partial<Record<number, Codec<Tl1Address>>> = {
  [tl1Types.SVC]: struct({ dataTerminalNumber: bcd(8), more }),
  [tl1Types.PVC]: struct({ logicalChannel: u8, padding: padding(7), more }),
};

export const tl1Record = followedBy(
  struct({ ...head, type: code(tl1Types) }),
  ({ type }): Codec<Tl1Address> => tl1Addresses[type] ?? noAddress,
);
