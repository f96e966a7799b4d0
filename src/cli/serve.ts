import { Command } from "commander";
import { createLog, withLogFlags, type LogFlags } from "./log.ts";
import { reloadOnHangUp, stopOnSignal } from "./signals.ts";

const help = `
The least that the file needs:

  devices:
    - name: elm
      host: 192.0.2.10
      community: \${ELM_COMMUNITY}
      timeZone: America/Chicago

SIGHUP reloads it, all or nothing.`;

export const serve = withLogFlags(
  new Command("serve")
    .description("serve the devices of a configuration file")
    .requiredOption("-c, --config <file>", "the configuration, in YAML"),
)
  .addHelpText("after", help)
  .action(async (flags: LogFlags & { config: string }) => {
    const onHangUp = reloadOnHangUp();
    const { loadConfig } = await import("./config.ts");
    const { startGateway } = await import("./gateway.ts");
    const log = createLog(flags);
    const config = loadConfig(flags.config);
    const gateway = await startGateway(config, { log });
    stopOnSignal(log, () => gateway.close(), { reloads: true });
    const { url, consoleUrl, trapPort } = gateway;
    log.info({ url, consoleUrl, trapPort, devices: config.devices.length }, "Listening");
    onHangUp(() => gateway.reload(() => loadConfig(flags.config)));
  });
