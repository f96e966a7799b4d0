// The plain objects whose presence or spelling the MIB leaves open.
import { isDeepStrictEqual } from "node:util";
import type { DeviceReader } from "../../../doctor/device-reader.ts";
import { counted, listed, note, ok, problem, REPORT_IT, untested } from "../../../doctor/report.ts";
import { Secrets } from "../../../doctor/secrets.ts";
import { GatewayError, orError } from "../../../errors.ts";
import { readObjects } from "../../../snmp/objects.ts";
import { walk, type Leaf } from "../../../snmp/walk.ts";
import { decode } from "../../protocol/codec.ts";
import { splitFragment } from "../../protocol/fragment.ts";
import type { MibObject } from "../../protocol/object.ts";
import { alarmDetails, alarmRecord, occurrence, occurrenceInIndex } from "../../protocol/objects/alarms.ts";
import { pluginName } from "../../protocol/objects/inventory.ts";
import { slotLabel } from "../../protocol/place.ts";
import { pluginTable, type PluginRow } from "../../protocol/tables.ts";
import { pluginTypeNames } from "../../protocol/type-names.ts";
import { cardTypeOf } from "../../reads/card-types.ts";
import type { SystemCheck } from "../examination.ts";

const SAMPLED_ROWS = 32;

export async function firstLeaves({ agent }: DeviceReader, { oid, bytes }: MibObject<unknown>): Promise<Leaf[]> {
  const [leaves = []] = await walk(agent.link, [{ root: oid, bytes }], { first: SAMPLED_ROWS, maxRows: Infinity });
  return leaves;
}

export const typeCode = (type: number): string => `0x${type.toString(16).padStart(2, "0")}`;

const noAlarms = untested("No alarm is standing", "Run again when one is");

export const alarmIndex: SystemCheck = async ({ reader }) => {
  const indexes = (await firstLeaves(reader, alarmDetails)).map(({ index }) => index.slice(1));
  if (indexes.length === 0) return noAlarms;
  for (const index of indexes) occurrenceInIndex(index);
  if (indexes.every((index) => index.length > 8)) return ok("An alarm's index has its length before it");
  return note("An alarm's index has no length before it", "Nothing: the gateway takes either");
};

export const alarmTime: SystemCheck = async ({ reader }) => {
  const leaves = await firstLeaves(reader, alarmDetails);
  if (leaves.length === 0) return noAlarms;
  const differing = leaves.filter(({ index, value }) => {
    const indexed = decode(occurrence, occurrenceInIndex(index.slice(1)));
    const detailed = decode(alarmRecord, alarmDetails.decode(value)).occurrence;
    return !isDeepStrictEqual({ ...indexed, order: 0 }, { ...detailed, order: 0 });
  });
  const alarms = counted(leaves.length, "alarm");
  if (differing.length === 0) return ok(`The index and the details give the same time in ${alarms}`);
  return problem(
    `The index and the details give different times in ${differing.length} of ${alarms}`,
    `Do not rely on raisedAt. ${REPORT_IT}`,
  );
};

export const historyByteOrder: SystemCheck = async (exam) => {
  const { column, record } = pluginTable.additions as NonNullable<typeof pluginTable.additions>;
  const leaves = await firstLeaves(exam.reader, column);
  const added = orError((): PluginRow[] =>
    leaves.flatMap(({ value }) => splitFragment(column.decode(value))).map((octets) => decode(record, octets)),
  );
  if (added instanceof GatewayError) {
    return note(`The history of cards is unreadable. ${added.message}`, "Nothing: the gateway reads the table again");
  }
  const types = new Map((await exam.rows(pluginTable)).map((row) => [slotLabel(row), row.type]));
  const swapped = (type: number): number => ((type & 0xff) << 8) | (type >> 8);
  const telling = added.filter(({ type }) => type !== swapped(type));
  if (telling.some((row) => types.get(slotLabel(row)) === swapped(row.type))) {
    const message = "History rows put the high octet first, so a card that is added will show the wrong type";
    return problem(message, REPORT_IT);
  }
  if (telling.some((row) => types.get(slotLabel(row)) === row.type)) return ok("History rows put the low octet first");
  return untested("The history has no card that is still in its slot", "Run again after a card has been added");
};

export const cardTypes: SystemCheck = async (exam) => {
  const { reader } = exam;
  const present = [...new Set((await exam.rows(pluginTable)).map(({ type }) => type))];
  const unknown = present.filter((type) => !(type in pluginTypeNames) && !cardTypeOf(reader, type));
  if (unknown.length === 0) return ok(`All ${present.length} types of card are known`);
  const names = await readObjects(
    reader.agent.link,
    unknown.map((type) => ({ object: pluginName, index: [type] })),
  );
  const secrets = new Secrets(reader.config);
  const described = unknown.map((type, at) => {
    const name = names[at];
    if (typeof name !== "string") return typeCode(type);
    const printable = secrets.mask(Buffer.from(name)).toString().replace(/\p{C}/gu, "?");
    return `${typeCode(type)} (${printable})`;
  });
  return note(
    `These types of card are not in the built-in table, so they have no measurements: ${listed(described, 20)}`,
    `If they should, list them under cardTypes, such as { type: ${typeCode(unknown[0] ?? 0)}, family: adsl, ports: 6 }`,
  );
};
