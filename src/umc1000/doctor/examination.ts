// What the checks of one device share.
import { attempt, type DeviceReader } from "../../doctor/device-reader.ts";
import type { Verdict } from "../../doctor/report.ts";
import { GatewayError } from "../../errors.ts";
import { readObjects } from "../../snmp/objects.ts";
import { systemClock } from "../protocol/objects/system.ts";
import { linkTable, pluginTable, type Table } from "../protocol/tables.ts";
import { walkTable } from "../protocol/walk-table.ts";
import { instantOf } from "../protocol/wall-clock.ts";
import { isSafeToWalk } from "./plain-rows.ts";
import { askAll, sampleCards, samplesOf, type Answered } from "./samples.ts";
import { transcribe, type Transcript } from "./transcript.ts";

export type SystemCheck = (exam: Examination) => Promise<Verdict>;

/** Each thing is read when a check first wants it, and once. */
export class Examination {
  private readonly known = new Map<string, Promise<unknown>>();

  constructor(readonly reader: DeviceReader) {}

  /** From the plain table. None for one that may be empty and is then unsafe to walk. */
  rows<Row>(table: Table<Row>): Promise<Row[]> {
    const { reader } = this;
    return this.once(`${table.name}/plain`, async () =>
      (await isSafeToWalk(reader, table)) ? walkTable(reader.agent, table, 0) : [],
    );
  }

  dump<Row>(table: Table<Row>, terminal = 0): Promise<Transcript> {
    return this.once(`${table.name}/${terminal}`, () => transcribe(this.reader, table.dump, { terminal }));
  }

  /** Has the table read again, both ways. */
  forget({ name }: { name: string }): void {
    for (const key of this.known.keys()) if (key.startsWith(`${name}/`)) this.known.delete(key);
  }

  /** The measurements of the commands that this agent takes. */
  samples(): Promise<Answered[]> {
    const { reader } = this;
    return this.once("samples", async () => {
      const cards = await sampleCards(reader, await this.rows(pluginTable));
      const links = await attempt(reader, () => this.rows(linkTable));
      const [shown] = await readObjects(reader.agent.link, [{ object: systemClock }]);
      const readable = shown && !(shown instanceof GatewayError);
      const now = readable ? instantOf(shown, reader.config.timeZone, reader.clock.now()) : null;
      const answered = await askAll(samplesOf(reader, cards, Array.isArray(links) ? links[0] : undefined, now));
      return answered.filter(({ transcript }) => transcript.end !== "unknown");
    });
  }

  private once<T>(key: string, read: () => Promise<T>): Promise<T> {
    if (!this.known.has(key)) this.known.set(key, read());
    return this.known.get(key) as Promise<T>;
  }
}
