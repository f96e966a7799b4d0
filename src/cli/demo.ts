import { Command } from "commander";
import { portNumber } from "./flags.ts";
import { createLog, withLogFlags, type LogFlags } from "./log.ts";
import { stopOnSignal } from "./signals.ts";

export const demo = withLogFlags(
  new Command("demo")
    .description("serve simulated systems, with nothing to configure")
    .option("-p, --port <number>", "the gateway's port on loopback; 0 takes a free one", portNumber, 4000),
)
  .addHelpText("after", "\nThe systems are real SNMP agents on loopback UDP. Every caller is an admin.")
  .action(async (flags: LogFlags & { port: number }) => {
    const { startDemo } = await import("./demo-gateway.ts");
    const log = createLog(flags);
    const gateway = await startDemo(flags.port, { log });
    stopOnSignal(log, () => gateway.close());
    const { consoleUrl, url } = gateway;
    log.info(
      { consoleUrl, url },
      "Listening. Open the first address in a browser for the console, or the second for GraphiQL",
    );
  });
