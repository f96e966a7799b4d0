// Reads objects into a recording. Nothing enters it that was not asked for by name, and no credential does.
import { GatewayError } from "../../errors.ts";
import { isValue, type Block, type Entry, type Outcome } from "../../simulator/replay/recording.ts";
import { getEach, type Answer } from "../../snmp/get.ts";
import type { Status } from "../../snmp/message.ts";
import { SCALAR } from "../../snmp/objects.ts";
import { arcsOf, childOf, overlap, type Oid } from "../../snmp/oid.ts";
import { walk } from "../../snmp/walk.ts";
import { attempt, type DeviceReader } from "../device-reader.ts";
import { Secrets } from "../secrets.ts";

export interface Recordable {
  name: string;
  oid: Oid;
  bytes: number;
}

type Index = readonly number[];

export class Recorder {
  readonly blocks = new Map<Oid, Block>();
  /** What the recording lacks, or has altered. */
  readonly gaps = new Set<string>();
  private readonly secrets: Secrets;

  constructor(
    readonly reader: DeviceReader,
    private readonly credentials: readonly Oid[],
  ) {
    this.secrets = new Secrets(reader.config);
  }

  /** Whether the object may be recorded, and has not been. A careless MIB can put one object below another. */
  wants({ oid }: { oid: Oid }): boolean {
    return ![...this.credentials, ...this.blocks.keys()].some((other) => overlap(oid, other));
  }

  entriesOf({ oid }: { oid: Oid }): Entry[] {
    return this.blocks.get(oid)?.entries.filter(({ outcome }) => isValue(outcome)) ?? [];
  }

  scalars(objects: readonly Recordable[]): Promise<void> {
    return this.cells("all", objects, [SCALAR]);
  }

  /** GETs each object at each index. With `all`, the caller knows that there are no other rows. */
  async cells(kind: "all" | "some", objects: readonly Recordable[], indexes: readonly Index[]): Promise<void> {
    const wanted = objects.filter((object) => this.wants(object));
    const distinct = [...new Map(indexes.map((index) => [index.join(), [...index]])).values()];
    const asked = wanted.flatMap(({ oid, bytes }) => distinct.map((index) => ({ oid: childOf(oid, index), bytes })));
    const answers = await this.orGap(wanted, () => getEach(this.reader.agent.link, asked));
    if (!answers) return;
    wanted.forEach((object, column) => {
      const outcomeAt = (row: number): Outcome => outcomeOf(answers[column * distinct.length + row] ?? null);
      this.keep(
        kind,
        object,
        distinct.map((index, row) => ({ index, outcome: outcomeAt(row) })),
      );
    });
  }

  /** Walks the columns side by side, and each of their `parts` too. Never by GETBULK, which reads past their ends. */
  async columns(objects: readonly Recordable[], parts: readonly Index[] = [[]]): Promise<void> {
    const wanted = objects.filter((object) => this.wants(object));
    const { link, maxRows } = this.reader.agent;
    const branches = wanted.flatMap(({ oid, bytes }) => parts.map((part) => ({ root: childOf(oid, part), bytes })));
    const leaves = await this.orGap(wanted.length > 1 ? [] : wanted, () => walk(link, branches, { maxRows }));
    for (const [column, object] of wanted.entries()) {
      const entriesIn = (part: Index, at: number): Entry[] =>
        (leaves?.[column * parts.length + at] ?? []).map(({ index, value }) => ({
          index: [...part, ...index],
          outcome: outcomeOf(value),
        }));
      if (leaves) this.keep("all", object, parts.flatMap(entriesIn));
      // One bad column need not cost the others.
      else if (wanted.length > 1) await this.columns([object], parts);
    }
  }

  /** Undefined where the read fails, which is noted against the objects. */
  async orGap<T>(objects: readonly { name: string }[], read: () => Promise<T>): Promise<T | undefined> {
    const result = await attempt(this.reader, read);
    if (!(result instanceof GatewayError)) return result;
    for (const { name } of objects) this.gaps.add(`${name} is left out. ${result.message}`);
    return undefined;
  }

  keep(kind: Block["kind"], { name, oid }: Omit<Recordable, "bytes">, found: Entry[]): void {
    if (!this.wants({ oid })) return;
    const open = found.filter(
      ({ index, outcome }) => !this.secrets.areIn([...index, ...(outcome.type === "oid" ? arcsOf(outcome.value) : [])]),
    );
    if (open.length < found.length) this.gaps.add(`${name} lacks the rows that are named by a credential`);
    const entries = open.map(({ index, outcome }) => ({ index, outcome: this.masked(name, outcome) }));
    if (kind === "all" && (open.length < found.length || open.some(({ outcome }) => outcome.type === "refused"))) {
      kind = "some";
    }
    const kept = kind === "all" ? entries.filter(({ outcome }) => isValue(outcome)) : entries;
    this.blocks.set(oid, { kind, oid, label: name, entries: kept });
  }

  private masked(name: string, outcome: Outcome): Outcome {
    if (outcome.type !== "octets" && outcome.type !== "opaque" && outcome.type !== "malformed") return outcome;
    const value = this.secrets.mask(outcome.value);
    if (!value.equals(outcome.value)) this.gaps.add(`${name} has stars in place of a credential`);
    return { ...outcome, value };
  }
}

export function outcomeOf(answer: Answer): Outcome {
  if (answer instanceof GatewayError) return { type: "refused", status: (answer.details.status ?? "genErr") as Status };
  return answer && ("value" in answer || answer.type === "null") ? answer : { type: "absent" };
}
