// The two tests that start with a SET and answer by trap. The manager chooses each one's transaction number.
import { indexBelow, isBelow } from "../../../snmp/oid.ts";
import { ipOctets, type Varbind } from "../../../snmp/value.ts";
import { assumptions } from "../assumptions.ts";
import { constant, dumped16, dumpedSigned16, octets, rawBytes, struct, u8 } from "../codec.ts";
import { defineObject, integer, ipAddress, packed, UMC1000 } from "../object.ts";
import { terminal } from "../place.ts";

export const MAX_DIAGNOSTIC_TRANSACTION = 2 ** 31 - 1;

/** By transaction number. */
export const f5Loopback = {
  transaction: defineObject("umc1F5LoopbackTransactionNumber", "17.1.1.1", integer),
  requester: defineObject("umc1F5LoopbackTransactionIpAddress", "17.1.1.2", ipAddress),
  /** A message for the card, and one octet that names the card. The MIB does not say which octet. */
  message: defineObject("umc1F5LoopbackTransactionIbMessage", "17.1.1.3", packed(36, octets(36))),
};

/** By `loopIndex`. The port and the icard count from 0. */
export const loopRequest = defineObject(
  "umc1LoopDiagnosticsRequestData",
  "18.1.1.3",
  packed(5, struct({ version: constant(1), pluginType: u8, port: u8, terminal, icard: u8 })),
);

/** Blocks `start` to `end`. The data is valid when the status is 0. */
export const loopResultRecord = struct({ start: u8, end: u8, status: u8, data: rawBytes });

/** By `loopIndex` and the first block wanted. */
export const loopResult = defineObject("umc1LoopDiagnosticsResponseData", "18.2.1.6", packed(218, loopResultRecord));

export function loopIndex(transaction: number, requester: string): number[] {
  return [transaction, ...ipOctets(requester)];
}

export const CHARACTERISTICS_BLOCK = 1;

/** The data of that block, which the trap carries. The MIB gives no units or signs. A margin and a power can be negative. */
export const loopCharacteristics = struct({
  loopAttenuation: dumped16,
  signalAttenuation: dumped16,
  snrMargin: dumpedSigned16,
  attainableRate: dumped16,
  transmitPower: dumpedSigned16,
});

/** The first block of each per-tone measurement: channel characteristics, quiet line noise, and signal to noise. */
export const toneMeasurements = { CCF: 0x02, QLN: 0x0e, SNR: 0x1a } as const;
/** The first tone of each of a measurement's blocks. */
export const firstTones = [0, 43, 86, 129, 172, 215, 256, 299, 342, 385, 428, 471];
export const TONES = 512;
/** One octet a tone. The two blocks with 41 tones are as long as the others. */
export const TONE_BLOCK_BYTES = 43;
export const MAX_BLOCKS_PER_RESULT = 5;

/** What a result trap carries, and the numbers that may be its transaction's, the likeliest first. */
export function diagnosticResultOf(varbinds: readonly Varbind[]): { transactions: number[]; data: Buffer } | null {
  const result = varbinds.find(({ value }) => value.type === "octets");
  if (result?.value.type !== "octets") return null;
  const inValue = varbinds.flatMap(({ value }) => (value.type === "integer" ? [value.value] : []))[0];
  const inInstance = isBelow(result.oid, UMC1000) && indexBelow(result.oid, UMC1000)[assumptions.diagnosticColumnDepth];
  const transactions = [inValue, inInstance].flatMap((number) => number || []);
  return transactions.length > 0 ? { transactions, data: result.value.value } : null;
}
