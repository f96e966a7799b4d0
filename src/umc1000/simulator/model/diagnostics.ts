// The F5 loopback and the ADSL2+ loop diagnostics: a SET starts one, and a trap answers it.
import { Rows } from "../../../simulator/rows.ts";
import { childOf } from "../../../snmp/oid.ts";
import { encode, type ByteOrder, type ValueOf } from "../../protocol/codec.ts";
import { raw } from "../../protocol/object.ts";
import * as described from "../../protocol/objects/diagnostics.ts";
import { traps } from "../../protocol/traps.ts";
import { sibling } from "../objects/branches.ts";
import { varbindOf } from "./change-log.ts";
import { abilitiesOf, placeOfIcard } from "./hardware.ts";
import { lineOf, type Line } from "./lines.ts";
import type { State } from "./state.ts";

const { CHARACTERISTICS_BLOCK, firstTones, loopResult, MAX_BLOCKS_PER_RESULT, TONE_BLOCK_BYTES, TONES } = described;

type LoopResult = ValueOf<typeof described.loopResultRecord>;
type LoopRequest = ReturnType<typeof described.loopRequest.decode>;

const KEPT_TESTS = 16;
const NO_SUCH_LINE = 1;

export class Diagnostics {
  readonly results = new Rows<{ test: number[]; result: LoopResult }>(({ test, result }) => [...test, result.start]);
  private readonly kept: number[][] = [];

  constructor(private readonly system: State & { diagnosticMs: number }) {}

  /** The result is a status of 0, then the request. */
  startLoopback(transaction: number, message: Buffer): void {
    const { clock, log, diagnosticMs } = this.system;
    const oid = childOf(sibling(described.f5Loopback.message, 4), [transaction]);
    const value = raw(37).encode(Buffer.from([0, ...message]));
    clock.after(diagnosticMs, () => log.onTrap?.(traps.f5Loopback, [{ oid, value }]));
  }

  /** `test` is the transaction number and the requester's address. */
  startLoopTest(test: number[], request: LoopRequest): void {
    const { clock, log, diagnosticMs } = this.system;
    clock.after(diagnosticMs, () => {
      const line = this.lineFor(request);
      const summary = characteristics(line, this.system.firmware.byteOrder);
      this.kept.push(test);
      const dropped = this.kept.length > KEPT_TESTS ? this.kept.shift() : undefined;
      this.results.remove((row) => row.test === dropped || row.test.join() === test.join());
      for (const result of [summary, ...(line ? perTone(line) : [])]) this.results.put({ test, result });
      log.onTrap?.(traps.loopDiagnostics, [varbindOf(loopResult, [...test, summary.start], summary)]);
    });
  }

  private lineFor({ terminal, icard, port, pluginType }: LoopRequest): Line | undefined {
    const plugin = this.system.tables.plugin(placeOfIcard(terminal, icard));
    const type = abilitiesOf(pluginType);
    const able = plugin?.type === pluginType && type?.can.includes("loopDiagnostics") && port < type.ports;
    return able && this.system.tables.reaches(terminal) ? lineOf(this.system.seed, plugin, port + 1) : undefined;
  }
}

function characteristics(line: Line | undefined, byteOrder: ByteOrder): LoopResult {
  const scaled = (worst: number, best: number): number =>
    line ? Math.round(worst + (best - worst) * line.quality) : 0;
  const values = {
    loopAttenuation: scaled(630, 120),
    signalAttenuation: scaled(650, 130),
    snrMargin: scaled(10, 220),
    attainableRate: scaled(400, 22_000),
    transmitPower: scaled(198, 170),
  };
  const data = encode(described.loopCharacteristics, values, { byteOrder });
  return { start: CHARACTERISTICS_BLOCK, end: CHARACTERISTICS_BLOCK, status: line ? 0 : NO_SUCH_LINE, data };
}

function perTone({ quality }: Line): LoopResult[] {
  return Object.values(described.toneMeasurements).flatMap((first, measurement) => {
    const blocks = firstTones.map((from, at) => {
      const tones = (firstTones[at + 1] ?? TONES) - from;
      const level = (tone: number): number => (60 + 40 * measurement + 100 * quality) * (1 - tone / (TONES * 1.2));
      return Array.from({ length: TONE_BLOCK_BYTES }, (_, n) => (n < tones ? Math.round(level(from + n)) : 0));
    });
    return blocks.map((_, at) => {
      const run = blocks.slice(at, at + MAX_BLOCKS_PER_RESULT);
      return { start: first + at, end: first + at + run.length - 1, status: 0, data: Buffer.from(run.flat()) };
    });
  });
}
