// With the demo running: npx tsx examples/client/main.ts http://127.0.0.1:4000/graphql elm
import { randomUUID } from "node:crypto";
import { Client } from "./client.ts";
import { RaisedAlarmsDocument, SilenceAlarmsDocument, StandingAlarmsDocument } from "./operations.generated.ts";

const [url, system] = process.argv.slice(2);
if (!url || !system) throw new Error("Give the gateway's URL and a system's name. Its audible alarms will be silenced");
const client = new Client(url, { token: process.env.UMC_TOKEN });

const standing = await client.query(StandingAlarmsDocument, { system });
console.table(standing.system?.alarms?.nodes);

// A program that may itself be restarted stores the key before it sends.
const silenced = await client.change(SilenceAlarmsDocument, { system, key: randomUUID() });
console.log("Silencing:", silenced?.operation?.outcome ?? silenced?.userErrors);

for await (const event of client.events(RaisedAlarmsDocument, { system })) {
  if (event.__typename === "AlarmRaised") console.log(event.alarm.severity, event.alarm.description);
}
