import { isDeepStrictEqual } from "node:util";
import { GatewayError, hasCode, orError } from "../../errors.ts";
import { addressAssignments, checkAssignment, type Assignment, type AssignmentInput } from "../protocol/assignment.ts";
import { cellOf, labelOf } from "../protocol/cell.ts";
import { isStatusColumn, statusOrders } from "../protocol/row-status.ts";
import { EVERY_TOPIC } from "../../store/store.ts";
import { restrictedAccess } from "../../umc1000/protocol/objects/system.ts";
import type { Subject } from "../../fleet/cache/resource.ts";
import { defineChange, Refusal, type ChangeRequest } from "../../changes/change.ts";
import { bracketed, setRequest, WITHHELD } from "../../umc1000/changes/requests.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { mibsOf } from "../reads/objects.ts";
import { MIB_TOPIC, secretSubjects } from "../reads/resources.ts";
import { isOfUmc1000 } from "../catalog/hazards.ts";
import { walkRefusal } from "../reads/walk-refusal.ts";

/** What one datagram holds, less its headers. */
const MOST_BYTES = 64_000;
const VARBIND_BYTES = 24;

type Addressed = Awaited<ReturnType<typeof addressAssignments>>[number];

/** It holds the values that are to be set, so it is never kept. */
const addressing: Subject<readonly Assignment[], Addressed[]> = {
  id: () => "addressing",
  topic: () => MIB_TOPIC,
  secret: true,
  batch: 1,
  read: ({ link }, keys) => Promise.all(keys.map((assignments) => addressAssignments(link, assignments))),
};

export const setObjects = defineChange<{ values: readonly AssignmentInput[] }>({
  kind: "setObjects",
  role: "admin",
  anyDevice: true,
  // Which objects are credentials depends on the configuration, and a fingerprint must not.
  secret: () => true,
  async plan(device, { values }) {
    const checked = values.map((input, at) => check(device, input, at));
    const assignments = await device.read(
      addressing,
      await Promise.all(checked.map((one) => withSafeIndex(device, one))),
    );
    requireOnePdu(assignments);
    const isUmc1000 = assignments.some(({ object }) => isOfUmc1000(object));
    // A credential often reads back blank, or locks us out.
    const visible = assignments.filter(({ object }) => object.readable && !mibsOf(device).credentials.has(object.oid));
    const readBack = async (view: DeviceView): Promise<boolean> =>
      (await Promise.all(visible.map((one) => isShown(view, one)))).every(Boolean);
    return {
      request: requestOf(device, assignments, isUmc1000),
      drops: isUmc1000 ? [EVERY_TOPIC] : [MIB_TOPIC, ...new Set(assignments.map(({ object }) => object.name))],
      readBack: visible.length > 0 ? readBack : undefined,
    };
  },
});

function check(device: DeviceView, input: AssignmentInput, at: number): Assignment {
  const { modules, asWritten } = mibsOf(device);
  const checked = orError(() => checkAssignment(modules, input, asWritten));
  if (checked instanceof GatewayError) throw new Refusal("INVALID", checked.message, `values.${at}`);
  if (checked.object.oid !== restrictedAccess.oid) return checked;
  throw new Refusal("INVALID", `The gateway sets ${checked.object.name} itself, around every change`, `values.${at}`);
}

/** Finding out how the agent spells an index takes a GETNEXT. Where that is unsafe, the standard spelling is used. */
async function withSafeIndex(device: DeviceView, assignment: Assignment): Promise<Assignment> {
  const { object, spellings } = assignment;
  const unsafe = object.table && spellings.length > 1 && (await walkRefusal(device, mibsOf(device), object.table));
  return unsafe ? { ...assignment, spellings: [spellings[0]] } : assignment;
}

function requireOnePdu(assignments: readonly Addressed[]): void {
  const seen = new Set<string>();
  let bytes = 0;
  assignments.forEach(({ oid, object, value }, at) => {
    if (seen.has(oid)) throw new Refusal("INVALID", `${object.name} is given twice with one index`, `values.${at}`);
    seen.add(oid);
    const length = "value" in value && (Buffer.isBuffer(value.value) ? value.value : String(value.value)).length;
    bytes += VARBIND_BYTES + oid.length + Number(length);
    if (bytes > MOST_BYTES) throw new Refusal("INVALID", "The values do not fit one SNMP request", "values");
  });
}

function requestOf(device: DeviceView, assignments: readonly Addressed[], isUmc1000: boolean): ChangeRequest {
  const { credentials } = mibsOf(device);
  const settings = assignments.map(({ object, oid, value }) => ({ oid, value, secret: credentials.has(object.oid) }));
  const request = setRequest(isUmc1000 ? bracketed(settings) : settings);
  // In a table of credentials the index may be one too, and it is part of the OID.
  const hidden = new Map(
    assignments
      .filter(({ object }) => object.table && credentials.has(object.table.oid))
      .map(({ object, oid }) => [oid, `${object.oid}.${WITHHELD}`]),
  );
  return { ...request, varbinds: request.varbinds.map((one) => ({ ...one, oid: hidden.get(one.oid) ?? one.oid })) };
}

async function isShown(device: DeviceView, { object, index, value }: Addressed): Promise<boolean> {
  const wanted = cellOf(object.syntax, value);
  const labelFor = (cell: unknown): string | null | undefined =>
    cell === null ? null : labelOf(object.syntax, Number(cell));
  try {
    const found = await device.read(secretSubjects.instance, { object, index });
    const results = isStatusColumn(object) ? statusOrders.get(labelFor(wanted) ?? "") : undefined;
    return results ? results.some((result) => result === labelFor(found)) : isDeepStrictEqual(found, wanted);
  } catch (error) {
    // A garbled value is not the one wanted, and may be just what the change is meant to mend.
    if (hasCode(error, "BAD_DEVICE_DATA") || (object.syntax.mayBeBinary && hasCode(error, "NOT_SUPPORTED")))
      return false;
    throw error;
  }
}
