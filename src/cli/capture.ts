import { writeFile } from "node:fs/promises";
import { Command } from "commander";
import { systemClock } from "../clock.ts";
import { captureText } from "../simulator/replay/capture-file.ts";
import { deviceNamed } from "./flags.ts";
import { checkNewFile, writeNewFile } from "./new-file.ts";

const help = `
It only reads. Communities, keys, user security and the generic database are
left out. Names, addresses, serial numbers and provisioning are not, so read the
file, which is text, before you share it. Its path is printed on stdout.

Example:
  umc-gateway capture --config gateway.yml --device elm --output elm.capture
  umc-gateway simulate --replay elm.capture`;

function defaultName(device: string): string {
  const time = new Date(systemClock.now()).toISOString().replace(/[-:]|\.\d+/g, "");
  return `${device.replace(/[^\p{L}\p{N}]+/gu, "_")}-${time}.capture`;
}

export const capture = new Command("capture")
  .description("save a device's answers, credentials removed, for simulate --replay")
  .requiredOption("-c, --config <file>", "the configuration, in YAML")
  .requiredOption("-d, --device <name>", "the device to read")
  .option("-o, --output <file>", "where to save them (default: <device>-<time>.capture)")
  .option("--force", "replace that file if it exists")
  .addHelpText("after", help)
  .action(async (flags: { config: string; device: string; output?: string; force?: boolean }) => {
    const { captureDevice } = await import("../doctor/capture/capture.ts");
    const { loadConfig } = await import("./config.ts");
    const { doctors } = await import("./families.ts");
    const config = loadConfig(flags.config);
    const device = deviceNamed(config, flags.device);
    const { output = defaultName(device.name), force = false } = flags;
    checkNewFile(output, force);
    const taken = await captureDevice(config, device, { doctors, clock: systemClock, progress: console.error });
    await writeNewFile(output, force, (draft) => writeFile(draft, captureText(taken)));
    for (const gap of taken.gaps) console.error(`Note: ${gap}`);
    console.log(output);
  });
