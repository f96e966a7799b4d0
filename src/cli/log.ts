import { Option, type Command } from "commander";
import { destination, pino, type DestinationStream, type Logger } from "pino";
import { prettyFactory } from "pino-pretty";

const MAX_UNWRITTEN_BYTES = 16 * 2 ** 20;

export interface LogFlags {
  logLevel: string;
  logFormat?: "json" | "pretty";
}

export function withLogFlags(command: Command): Command {
  const levels = ["debug", "info", "warn", "error", "silent"];
  const format = new Option("--log-format <format>", "pretty on a terminal and json elsewhere, by default");
  return command
    .addOption(new Option("--log-level <level>", "how much to log").choices(levels).default("info").env("LOG_LEVEL"))
    .addOption(format.choices(["json", "pretty"]).env("LOG_FORMAT"));
}

export function createLog({ logLevel, logFormat }: LogFlags): Logger {
  const options = { level: logLevel, timestamp: pino.stdTimeFunctions.isoTime };
  if ((logFormat ?? (process.stdout.isTTY ? "pretty" : "json")) === "json") return pino(options, output(false));
  // pino-pretty's own stream would end at the first write that fails.
  const [pretty, stream] = [prettyFactory({ ignore: "pid,hostname", singleLine: true }), output(true)];
  return pino(options, { write: (line) => stream.write(pretty(line)) });
}

/** Standard output. A full disk or a closed terminal costs lines of the log, and must not end a change under way. */
function output(sync: boolean): DestinationStream {
  const stream = destination({ dest: process.stdout.fd, sync, maxLength: MAX_UNWRITTEN_BYTES });
  let failing = false;
  stream.on("error", () => (failing = true)).on("write", () => (failing = false));
  // At the exit, pino would try for ever.
  process.prependListener("exit", () => failing && stream.destroy());
  // Only a write that fits makes it try again.
  stream.on("drop", () => stream.write(""));
  return stream;
}
