// A reading command's transaction as it happened. Where the gateway's own reader would object, this one takes notes.
import { attempt, type DeviceReader } from "../../doctor/device-reader.ts";
import { badData, GatewayError } from "../../errors.ts";
import { commandWaitMs } from "../../snmp/agent.ts";
import { getEach } from "../../snmp/get.ts";
import { refusal, type Link } from "../../snmp/link.ts";
import { statusOf } from "../../snmp/message.ts";
import { compareOids, indexBelow, isBelow, type Oid } from "../../snmp/oid.ts";
import { numberOf, octetsOf } from "../../snmp/value.ts";
import { commandOid, responseData, type Command } from "../protocol/command.ts";
import { splitFragment } from "../protocol/fragment.ts";
import { MAX_FRAGMENTS } from "../protocol/transaction.ts";

interface Fragment {
  number: number;
  data: Buffer;
}

type Ending = "noSuchName" | "endOfMibView" | "another transaction's row" | "the next object";

export interface Transcript {
  /** What was asked, with a time-out of 0. */
  oid: Oid;
  fragments: Fragment[];
  /** `unknown` where the agent does not take the command. */
  end: Ending | "unknown" | GatewayError;
  /** Whether the first fragment came a second time, if it was asked for `twice`. */
  repeatable?: boolean;
}

export async function transcribe<A>(
  reader: DeviceReader,
  command: Command<"read", A, unknown>,
  argument: A,
  { twice = false } = {},
): Promise<Transcript> {
  const transcript: Transcript = { oid: commandOid(command, argument, 0), fragments: [], end: "unknown" };
  transcript.end = await attempt(reader, () =>
    reader.connection.run(async ({ link, timeoutSeconds }) => {
      const [opened] = await getEach(link, [{ oid: commandOid(command, argument, timeoutSeconds), bytes: 5 }]);
      if (!opened) return "unknown";
      if (opened instanceof GatewayError) throw opened;
      const rows = `${responseData.oid}.${numberOf(opened) >>> 0}`;
      const step = (after: number): Promise<Fragment | Ending> => stepFrom(link, rows, after, timeoutSeconds);
      for (const { fragments } = transcript; fragments.length < MAX_FRAGMENTS;) {
        const found = await step(fragments.at(-1)?.number ?? 0);
        if (typeof found === "string") return found;
        if (fragments.push(found) > 1 || !twice) continue;
        transcript.repeatable = false;
        const again = await step(0);
        transcript.repeatable = typeof again !== "string" && again.data.equals(found.data);
      }
      throw badData(`The agent's response went on past ${MAX_FRAGMENTS} fragments`);
    }),
  );
  return transcript;
}

async function stepFrom(link: Link, rows: Oid, after: number, timeoutSeconds: number): Promise<Fragment | Ending> {
  const previous = `${rows}.${after}`;
  const extraWaitMs = commandWaitMs(timeoutSeconds);
  const reply = await link.exchange({ type: "getNext", oids: [previous] }, { extraWaitMs });
  if (statusOf(reply) === "noSuchName") return "noSuchName";
  const [row] = reply.varbinds;
  if (reply.status !== 0 || !row) throw refusal(reply);
  if (row.value.type === "endOfMibView") return "endOfMibView";
  if (compareOids(row.oid, previous) <= 0) throw badData("The agent repeated a fragment of its response");
  if (!isBelow(row.oid, responseData.oid)) return "the next object";
  if (!isBelow(row.oid, rows)) return "another transaction's row";
  const [number, ...more] = indexBelow(row.oid, rows);
  if (number === undefined || more.length > 0) throw badData("A fragment's index is not one number");
  return { number, data: octetsOf(row.value) };
}

/** The fragments of a transaction that ended well. Throws for any other. */
export function wholeResponse({ fragments, end }: Transcript): Buffer[] {
  if (end === "unknown") throw new GatewayError("NOT_SUPPORTED", "The agent does not take the command");
  if (end instanceof GatewayError) throw end;
  return fragments.map(({ data }) => data);
}

export function rawRecords(transcript: Transcript): Buffer[] {
  return wholeResponse(transcript).flatMap(splitFragment);
}
