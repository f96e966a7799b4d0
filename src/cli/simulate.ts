import { Command, InvalidArgumentError, Option } from "commander";
import { orError, SetupError } from "../errors.ts";
import { DEFAULT_ROWS } from "../mib/simulator/samples.ts";
import type { Address } from "../simulator/agent.ts";
import { MAX_SHELVES, MAX_TERMINALS } from "../umc1000/protocol/place.ts";
import { checkVersion } from "../umc1000/reads/versions.ts";
import { hostAndPort, portNumber, wholeNumber } from "./flags.ts";
import { createLog, withLogFlags } from "./log.ts";
import { stopOnSignal } from "./signals.ts";
import type { Flags } from "./simulated-agent.ts";

const help = `
Examples:
  umc-gateway simulate --terminals 33 --shelves 8 --full
  snmpwalk -v1 -c public 127.0.0.1:1161 1.3.6.1.4.1.2067.1.1.2.2
  umc-gateway simulate --mib mibs/fore-switch.mib --rows 32
  umc-gateway simulate --replay elm.capture

A replay refuses every change, and answers genErr for what was not captured.`;

const mib = new Option("--mib <path>", "be a device with this MIB file or folder instead; may be repeated")
  .argParser((path, earlier: string[] | undefined) => [...(earlier ?? []), path])
  .conflicts(["terminals", "shelves", "full", "timeZone", "still", "badImage"]);

const module = new Option("--module <name>", "with --mib, serve only this module; may be repeated").argParser(
  (name, earlier: string[] | undefined) => [...(earlier ?? []), name],
);

const trapTo = new Option("--trap-to <host:port>", "where to send traps; may be repeated")
  .argParser((text, earlier: Address[] | undefined) => [...(earlier ?? []), hostAndPort(text)])
  .conflicts(["mib", "replay"]);

const replay = new Option("--replay <file>", "serve a file that `capture` saved instead").conflicts([
  "terminals",
  "shelves",
  "full",
  "seed",
  "timeZone",
  "still",
  "badImage",
  "mib",
]);

function version(text: string): string {
  const checked = orError(() => checkVersion("It", text));
  if (checked instanceof Error) throw new InvalidArgumentError(`${checked.message}.`);
  return checked;
}

export const simulate = withLogFlags(
  new Command("simulate")
    .description("run a simulated agent alone (a UMC1000, any MIB's device, or a capture), for any SNMP tool")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("-p, --port <number>", "the UDP port; 0 takes a free one", portNumber, 1161)
    .option("--community <name>", "the community that it answers to", "public")
    .option("--terminals <count>", "how many terminals", wholeNumber(1, MAX_TERMINALS), 6)
    .option("--shelves <count>", "the most shelves in a terminal", wholeNumber(1, MAX_SHELVES), 2)
    .option("--full", "give every terminal that many shelves, and fill every slot")
    .option("--seed <number>", "the same seed gives the same system", wholeNumber(0, 2 ** 31 - 1), 1)
    .option("--time-zone <zone>", "the zone of its clock", "UTC")
    .option("--still", "raise and clear no alarms by itself")
    .option("--bad-image <version>", "a card that starts on this version fails; most have 9.1.11 in standby", version)
    .addOption(trapTo)
    .addOption(replay)
    .addOption(mib)
    .addOption(module)
    .option("--rows <count>", `with --mib, the rows in each table (default: ${DEFAULT_ROWS})`, wholeNumber(0, 10_000)),
)
  .addHelpText("after", help)
  .action(async (flags: Flags) => {
    const log = createLog(flags);
    if (flags.rows !== undefined && !flags.mib) throw new SetupError("--rows needs --mib");
    if (flags.module && !flags.mib) throw new SetupError("--module needs --mib");
    const { startSimulatedAgent } = await import("./simulated-agent.ts");
    const simulator = await startSimulatedAgent(flags, log);
    stopOnSignal(log, () => simulator.close());
    log.info({ host: flags.host, port: simulator.port }, "The simulated agent is listening on UDP");
  });
