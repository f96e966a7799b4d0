// `npm run bench` runs every row. `npm run bench -- cold shelf` runs those.
import { cpus } from "node:os";
import { cold } from "./cold.ts";
import { fleet } from "./fleet.ts";
import { stopAll } from "./processes.ts";
import { refusals } from "./refusals.ts";
import { soak } from "./soak.ts";
import { start } from "./start.ts";
import { subscribers } from "./subscribers.ts";
import { all, shelf } from "./warm.ts";

const rows = { cold, shelf, all, start, refusals, subscribers, fleet, soak };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(rows);
if (asked.some((name) => !(name in rows))) {
  console.error(`The rows are ${Object.keys(rows).join(", ")}`);
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n\n| Work | Result | Target |\n| --- | --- | --- |`,
);
for (const name of asked) await rows[name]().finally(stopAll);
