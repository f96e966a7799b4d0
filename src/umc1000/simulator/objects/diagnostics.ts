import type { Branch } from "../../../simulator/object-tree.ts";
import { integer, ipAddress } from "../../protocol/object.ts";
import { f5Loopback, loopRequest, loopResult, MAX_DIAGNOSTIC_TRANSACTION } from "../../protocol/objects/diagnostics.ts";
import type { System } from "../model/system.ts";
import { column, indexColumns, sibling } from "./branches.ts";
import { creatable, within } from "./writable.ts";

/** Whether the index is a transaction number and then that many octets. */
function isTest([transaction = 0, ...address]: number[], octets: number): boolean {
  return (
    within(1, MAX_DIAGNOSTIC_TRANSACTION)(transaction) && address.length === octets && address.every(within(0, 0xff))
  );
}

const writeOnly = ({ oid }: { oid: string }): Branch => ({ oid, get: () => undefined });

export function diagnosticBranches({ diagnostics }: System): Branch[] {
  const { results } = diagnostics;
  // The columns that repeat an index, or name the requester, may be set and start nothing.
  const companions = [f5Loopback.message, loopRequest].flatMap((request) => [
    creatable(writeOnly({ oid: sibling(request, 1) }), integer, () => () => {}),
    creatable(writeOnly({ oid: sibling(request, 2) }), ipAddress, () => () => {}),
  ]);
  return [
    ...companions,
    creatable(
      writeOnly(f5Loopback.message),
      f5Loopback.message,
      (message, { index }) => isTest(index, 0) && (() => diagnostics.startLoopback(index[0] ?? 0, message)),
    ),
    creatable(
      writeOnly(loopRequest),
      loopRequest,
      (request, { index }) => isTest(index, 4) && (() => diagnostics.startLoopTest(index, request)),
    ),
    ...indexColumns(loopResult, results, 1),
    column({ ...ipAddress, oid: sibling(loopResult, 2) }, results, ({ test }) => test.slice(1).join(".")),
    column({ ...integer, oid: sibling(loopResult, 3) }, results, ({ result }) => result.start),
    column({ ...integer, oid: sibling(loopResult, 4) }, results, ({ result }) => result.end),
    column(loopResult, results, ({ result }) => result),
  ];
}
