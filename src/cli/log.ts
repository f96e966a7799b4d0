import { Option, type Command } from "commander";
import { pino, type Logger } from "pino";
import pretty from "pino-pretty";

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
  if ((logFormat ?? (process.stdout.isTTY ? "pretty" : "json")) === "json") return pino(options);
  return pino(options, pretty({ ignore: "pid,hostname", singleLine: true, sync: true }));
}
