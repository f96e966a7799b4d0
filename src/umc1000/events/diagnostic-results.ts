// Joins the result of a test to the operation that started it, on whichever gateway.
import type { OutcomeRecorder } from "../../changes/outcome-recorder.ts";
import { GatewayError, orError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import { indexBelow, isBelow } from "../../snmp/oid.ts";
import type { Trap } from "../../snmp/trap.ts";
import { isSettled, type Operation, type OperationLog } from "../../store/operation-log.ts";
import { decode, type ValueOf } from "../protocol/codec.ts";
import type { MibObject } from "../protocol/object.ts";
import * as described from "../protocol/objects/diagnostics.ts";
import { isTrap, loopStatusIn } from "../protocol/trap-contents.ts";
import { traps } from "../protocol/traps.ts";
import { loopSummaryOf } from "../reads/loop-results.ts";
import { findSystem } from "../reads/system.ts";

/** How many of a device's latest operations are searched. */
const LOOK_BACK = 200;

const f5 = { kind: "runF5Loopback", object: described.f5Loopback.message, trap: traps.f5Loopback };
const loop = { kind: "runLoopDiagnostics", object: described.loopRequest, trap: traps.loopDiagnostics };

export interface LoopResult extends ValueOf<typeof described.loopCharacteristics> {
  raw: string;
  test: number[];
  system: DeviceView | null;
}

/** The index under which the operation started this test. The transaction number comes first. */
function indexOf(operation: Operation, test: { kind: string; object: MibObject<unknown> }): number[] | undefined {
  if (operation.kind !== test.kind) return undefined;
  const set = operation.request.find(({ oid }) => isBelow(oid, test.object.oid));
  return set && indexBelow(set.oid, test.object.oid);
}

/** Whether the operation is a test that has run. One that the agent refused to start has not. */
export function isFinishedTest(operation: Operation): boolean {
  const ran = operation.outcome === "APPLIED" || operation.response.length > 0;
  return ran && [f5, loop].some(({ kind }) => kind === operation.kind);
}

/** Puts the results that traps bring on their operations. */
export class TestResults {
  private searching: Promise<unknown> = Promise.resolve();
  private readonly nextSearches = new Map<string, Promise<Operation[]>>();

  constructor(
    private readonly operations: OperationLog,
    private readonly recorder: OutcomeRecorder,
  ) {}

  /** A result that no operation awaits is another manager's. */
  async take(devices: readonly string[], trap: Trap): Promise<void> {
    const test = [f5, loop].find((one) => isTrap(trap, one.trap));
    const result = test && described.diagnosticResultOf(trap.varbinds);
    if (!test || !result) return;
    const status = test === loop ? loopStatusIn(result.data) : 0;
    if (status === undefined) return;

    const recent = await this.recentOn(devices);
    const [operation] = result.transactions.flatMap(
      (number) => recent.find((one) => indexOf(one, test)?.[0] === number) ?? [],
    );
    if (!operation || isSettled(operation)) return;
    await this.recorder.finish({
      ...operation,
      outcome: status === 0 ? "APPLIED" : "FAILED",
      message: status === 0 ? undefined : `The card has no valid result (status ${status})`,
      response: [result.data.toString("hex")],
      awaits: undefined,
    });
  }

  /** One search at a time, shared by the traps that came before it began, so that a flood does not fill the store's queue. */
  private recentOn(devices: readonly string[]): Promise<Operation[]> {
    const key = JSON.stringify(devices);
    let search = this.nextSearches.get(key);
    if (search) return search;
    search = this.searching.then(() => {
      this.nextSearches.delete(key);
      return this.operations.list({ devices: new Set(devices), limit: LOOK_BACK });
    });
    this.nextSearches.set(key, search);
    this.searching = search.catch(() => {});
    return search;
  }
}

export function f5ResultOf(operation: Operation): string | null {
  return (operation.kind === f5.kind && operation.response[0]) || null;
}

/** Where the trap was lost, the card is asked. */
export async function loopResultOf(reads: ReadContext, operation: Operation): Promise<LoopResult | null> {
  const test = indexOf(operation, loop);
  if (!test || operation.outcome !== "APPLIED") return null;
  const system = findSystem(reads, operation.device);
  const raw = operation.response[0] ?? (system && (await loopSummaryOf(system, test)));
  const details = { device: operation.device };
  if (!raw) throw new GatewayError("DEVICE_ERROR", "The card no longer holds the results of this test", details);
  const byteOrder = operation.notes?.byteOrder === "lowFirst" ? "lowFirst" : "highFirst";
  const { data } = decode(described.loopResultRecord, Buffer.from(raw, "hex"));
  const values = orError(() => decode(described.loopCharacteristics, data, { byteOrder }));
  if (values instanceof GatewayError) throw new GatewayError(values.code, values.message, details);
  return { ...values, raw, test, system };
}
