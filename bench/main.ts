// `npm run bench` runs every row. `npm run bench -- cold shelf` runs those.
import { cpus } from "node:os";
import { alarms } from "./alarms.ts";
import { cold } from "./cold.ts";
import { largeConsole } from "./console.ts";
import { fleet } from "./fleet.ts";
import { history } from "./history/history.ts";
import { postgres } from "./history/postgres.ts";
import { sqlite } from "./history/sqlite.ts";
import { largeFleet } from "./large-fleet.ts";
import { mibFolder } from "./mib-folder.ts";
import { stopAll } from "./processes.ts";
import { refusals } from "./refusals.ts";
import { soak } from "./soak/soak.ts";
import { start } from "./start.ts";
import { subscribers } from "./subscribers.ts";
import { all, compression, shelf } from "./warm.ts";

const histories = { "history-sqlite": () => history(sqlite), "history-postgres": () => history(postgres) };
const rows = {
  cold,
  shelf,
  all,
  compression,
  start,
  "mib-folder": mibFolder,
  refusals,
  subscribers,
  fleet,
  "large-fleet": () => largeFleet(1),
  "calm-fleet": () => largeFleet(10),
  alarms,
  console: largeConsole,
  ...histories,
  soak,
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(rows);
if (asked.some((name) => !(name in rows))) {
  console.error(`The rows are ${Object.keys(rows).join(", ")}`);
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n\n| Work | Result | Target |\n| --- | --- | --- |`,
);
for (const name of asked) await rows[name]().finally(stopAll);
