import { Command } from "commander";

const help = `
It reads the file, and the secrets, certificates, layouts, MIBs and subscriptions
that it names, as a start would. It asks no device, database or Redis, and opens
no port, so it is safe beside a running gateway. Mistakes and warnings go to
stderr. The exit status is 1 if a start would stop.

Example:
  umc-gateway check --config gateway.yml && kill -HUP "$GATEWAY_PID"`;

export const check = new Command("check")
  .description("find the mistakes in a configuration, without asking any device")
  .requiredOption("-c, --config <file>", "the configuration, in YAML")
  .addHelpText("after", help)
  .action(async (flags: { config: string }) => {
    const { loadConfig } = await import("./config.ts");
    const { prepareSetup, warningsOf } = await import("./setup.ts");
    const setup = prepareSetup(loadConfig(flags.config));
    // A start reads their certificates as it opens the store.
    const { redis, database } = setup.config;
    if (redis) (await import("../store/redis/address.ts")).addressOf(redis);
    if (database) (await import("../store/database/postgres/settings.ts")).clientConfigOf(database);
    for (const { msg, devices } of warningsOf(setup, Date.now())) {
      console.error(devices ? `${devices.join(", ")}: ${msg}` : msg);
    }
    const { length } = setup.config.devices;
    console.log(`${flags.config}: is valid, with ${length} ${length === 1 ? "device" : "devices"}`);
  });
