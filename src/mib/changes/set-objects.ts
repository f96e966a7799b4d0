import { isDeepStrictEqual } from "node:util";
import { Refusal, type Change, type ChangeRequest } from "../../changes/change.ts";
import { setRequest, WITHHELD } from "../../changes/set-request.ts";
import { GatewayError, hasCode, orError } from "../../errors.ts";
import type { CachedResource } from "../../fleet/cache/resource.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { EVERY_TOPIC } from "../../store/coordinator.ts";
import { addressAssignments, checkAssignment, type Assignment, type AssignmentInput } from "../protocol/assignment.ts";
import { cellOf, labelOf } from "../protocol/cell.ts";
import { isStatusColumn, statusOrders } from "../protocol/row-status.ts";
import { MIB_TOPIC, secretResources } from "../reads/resources.ts";
import { walkRefusal } from "../reads/walk-refusal.ts";

/** What one datagram holds, less its headers. */
const MOST_BYTES = 64_000;
const VARBIND_BYTES = 24;

type Addressed = Awaited<ReturnType<typeof addressAssignments>>[number];

/** It holds the values that are to be set, so it is never kept. */
const addressing: CachedResource<readonly Assignment[], Addressed[]> = {
  id: () => "addressing",
  topic: () => MIB_TOPIC,
  secret: true,
  batch: 1,
  read: ({ link }, keys) => Promise.all(keys.map((assignments) => addressAssignments(link, assignments))),
};

export const setObjects: Change<{ values: readonly AssignmentInput[] }> = {
  kind: "setObjects",
  // An index can be a credential, as a value can.
  summary: ({ values }) => `Set ${[...new Set(values.map(({ object }) => object))].join(", ")}`,
  role: "admin",
  appliesTo: "any device",
  // Which objects are credentials depends on the configuration, and a fingerprint must not.
  secret: () => true,
  async plan(device, { values }) {
    const checked = values.map((input, at) => check(device, input, at));
    const assignments = await device.read(
      addressing,
      await Promise.all(checked.map((one) => withSafeIndex(device, one))),
    );
    requireOnePdu(assignments);
    const { hazards, credentials } = device.files.mibs;
    // Another family keeps copies of these objects too, under topics of its own.
    const isGuarded = assignments.some(({ object }) => hazards.covers(object));
    // A credential often reads back blank, or locks us out.
    const visible = assignments.filter(({ object }) => object.readable && !credentials.has(object.oid));
    const readBack = async (view: DeviceView): Promise<boolean> =>
      (await Promise.all(visible.map((one) => isShown(view, one)))).every(Boolean);
    return {
      request: requestOf(device, assignments, isGuarded),
      drops: isGuarded ? [EVERY_TOPIC] : [MIB_TOPIC, ...new Set(assignments.map(({ object }) => object.name))],
      readBack: visible.length > 0 ? readBack : undefined,
    };
  },
};

function check(device: DeviceView, input: AssignmentInput, at: number): Assignment {
  const { modules, asWritten, hazards } = device.files.mibs;
  const checked = orError(() => checkAssignment(modules, input, asWritten));
  if (checked instanceof GatewayError) throw new Refusal("INVALID", checked.message, `values.${at}`);
  if (checked.object.oid !== hazards.description.guard.oid) return checked;
  throw new Refusal("INVALID", `The gateway sets ${checked.object.name} itself, around every change`, `values.${at}`);
}

/** Finding out how the agent spells an index takes a GETNEXT. Where that is unsafe, the standard spelling is used. */
async function withSafeIndex(device: DeviceView, assignment: Assignment): Promise<Assignment> {
  const { object, spellings } = assignment;
  const unsafe = object.table && spellings.length > 1 && (await walkRefusal(device, object.table));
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

function requestOf(device: DeviceView, assignments: readonly Addressed[], isGuarded: boolean): ChangeRequest {
  const { credentials, hazards } = device.files.mibs;
  const settings = assignments.map(({ object, oid, value }) => ({ oid, value, secret: credentials.has(object.oid) }));
  const request = setRequest(isGuarded ? hazards.description.guard.wrap(settings) : settings);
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
    const found = await device.read(secretResources.instance, { object, index });
    const results = isStatusColumn(object) ? statusOrders.get(labelFor(wanted) ?? "") : undefined;
    return results ? results.some((result) => result === labelFor(found)) : isDeepStrictEqual(found, wanted);
  } catch (error) {
    // A garbled value is not the one wanted, and may be just what the change is meant to mend.
    if (hasCode(error, "BAD_DEVICE_DATA") || (object.syntax.mayBeBinary && hasCode(error, "NOT_SUPPORTED")))
      return false;
    throw error;
  }
}
