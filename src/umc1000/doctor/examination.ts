// What the checks of one device share.
import { GatewayError } from "../../errors.ts";
import { systemClock } from "../protocol/objects/system.ts";
import { readObjects } from "../../snmp/objects.ts";
import { linkTable, pluginTable, type Table } from "../protocol/tables.ts";
import { instantOf } from "../protocol/wall-clock.ts";
import { walkTable } from "../protocol/walk-table.ts";
import { isSafeToWalk } from "./plain-rows.ts";
import type { Verdict } from "../../doctor/report.ts";
import { askAll, sampleCards, samplesOf, type Answered } from "./samples.ts";
import { transcribe, type Transcript } from "./transcript.ts";
import { attempt, type Visit } from "../../doctor/device-reader.ts";

export type Check = (exam: Examination) => Promise<Verdict>;

/** Each thing is read when a check first wants it, and once. */
export class Examination {
  private readonly known = new Map<string, Promise<unknown>>();

  constructor(readonly visit: Visit) {}

  /** From the plain table. None for one that may be empty and is then unsafe to walk. */
  rows<Row>(table: Table<Row>): Promise<Row[]> {
    const { visit } = this;
    return this.once(`${table.name}/plain`, async () =>
      (await isSafeToWalk(visit, table)) ? walkTable(visit.agent, table, 0) : [],
    );
  }

  dump<Row>(table: Table<Row>, terminal = 0): Promise<Transcript> {
    return this.once(`${table.name}/${terminal}`, () => transcribe(this.visit, table.dump, { terminal }));
  }

  /** Has the table read again, both ways. */
  forget({ name }: { name: string }): void {
    for (const key of this.known.keys()) if (key.startsWith(`${name}/`)) this.known.delete(key);
  }

  /** The measurements of the commands that this agent takes. */
  samples(): Promise<Answered[]> {
    const { visit } = this;
    return this.once("samples", async () => {
      const cards = await sampleCards(visit, await this.rows(pluginTable));
      const links = await attempt(visit, () => this.rows(linkTable));
      const [shown] = await readObjects(visit.agent.link, [{ object: systemClock }]);
      const readable = shown && !(shown instanceof GatewayError);
      const now = readable ? instantOf(shown, visit.config.timeZone, visit.clock.now()) : null;
      const answered = await askAll(samplesOf(visit, cards, Array.isArray(links) ? links[0] : undefined, now));
      return answered.filter(({ transcript }) => transcript.end !== "unknown");
    });
  }

  private once<T>(key: string, read: () => Promise<T>): Promise<T> {
    if (!this.known.has(key)) this.known.set(key, read());
    return this.known.get(key) as Promise<T>;
  }
}
