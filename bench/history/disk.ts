import { report, shown } from "../figures.ts";
import { CARDS, DAYS, PERIODS_A_DAY, PORTS } from "./past.ts";

const [SYSTEMS, KEPT_DAYS] = [500, 90];
const gigabytes = (bytes) => `${shown(bytes / 2 ** 30)} GB`;

export async function disk(engine, { database, past }) {
  const aBin = (await database.bytesOf("bins")) / past.bins;
  const [events, alarms] = [await database.bytesOf("events"), await database.bytesOf("alarms")];
  const aPort = aBin * PERIODS_A_DAY * KEPT_DAYS * SYSTEMS;
  const growth = (SYSTEMS / past.names.length) * (KEPT_DAYS / DAYS);
  const ports = CARDS * PORTS.length;
  report(
    `${engine}: disk, indexes included`,
    `${shown(aBin)} bytes for a bin of 21 octets, ${shown(events / past.events)} for an event, ${shown(alarms / past.alarms)} for an alarm. ` +
      `${SYSTEMS} systems over ${KEPT_DAYS} days, with one type of 15-minute bin: ${gigabytes(aPort * ports)} at ${ports} ports each, ${gigabytes(aPort * 1000)} at 1,000. ` +
      `Events and alarms add ${gigabytes((events + alarms) * growth)} at ${shown(past.events / past.names.length / DAYS)} events a day for each system`,
  );
}
