import type { Config } from "../../config/config.ts";
import { messageOf, SetupError } from "../../errors.ts";
import {
  inspectPostgres,
  inspectSqlite,
  UNUSED,
  type Contents,
  type PostgresContents,
} from "../../store/database/inspect.ts";
import { reasonFor } from "../../store/database/reasons.ts";
import { databasePath } from "../../store/database/sqlite/files.ts";
import { versionOfFile } from "../../store/import/journal.ts";
import { counted, listed, note, ok, problem, STOPS_THE_START, type Finding, type Verdict } from "../report.ts";
import { checkWebhooks } from "./webhooks.ts";

/** `collecting` are the devices whose bins are collected. */
export async function checkDatabase(config: Config, collecting: readonly string[], now: number): Promise<Finding[]> {
  const { database, redis, stateDir } = config;
  if (redis && !database) return [];
  try {
    const path = databasePath(stateDir);
    const webhooks = config.webhooks.map(({ name }) => name);
    const server = database && (await inspectPostgres(database, webhooks));
    const contents =
      server ?? ((await versionOfFile(path).catch(() => undefined)) ? await inspectSqlite(path, webhooks) : UNUSED);
    const findings = [{ check: "database", ...((server && faultOf(server)) ?? describe(contents)) }];
    if (collecting.length > 0) findings.push({ check: "collector", ...checkCollector(contents, collecting, now) });
    return [...findings, ...checkWebhooks(webhooks, contents.webhooks, now)];
  } catch (error) {
    if (error instanceof SetupError) return [{ check: "database", ...problem(error.message, STOPS_THE_START) }];
    const remedy = database ? "Check database.url, its password and the server" : "Check the file, or restore a backup";
    const message = `The database is unavailable: ${reasonFor(error)} (${messageOf(error)})`;
    return [
      { check: "database", ...problem(message, `${remedy}. Gateways refuse changes and history until it is back`) },
    ];
  }
}

function describe({ version, operations }: Contents): Verdict {
  if (version === 0) return ok("No gateway has used it yet. The first will make its tables");
  return ok(`It has version ${version}, and holds ${counted(operations, "operation")}`);
}

function faultOf({ version, isReadOnly, mayCreate, isSynced }: PostgresContents): Verdict | undefined {
  if (isReadOnly)
    return problem("It is read-only, so changes and history are refused", "Point database.url at the primary");
  if (version === 0 && !mayCreate) {
    return problem("The gateway's user may not create its tables", "Make that user the database's owner");
  }
  if (isSynced) return undefined;
  return problem(
    "It could forget an operation in a crash, so that a repeated key changes a device again",
    "Set fsync = on",
  );
}

function checkCollector({ dueTimes }: Contents, collecting: readonly string[], now: number): Verdict {
  const advice = "Check that a gateway is running, and what its log says. Bins older than catchUpHours are lost";
  const behind = collecting
    .map((name) => ({ name, minutes: Math.ceil((now - (dueTimes.get(name) ?? now)) / 60_000) }))
    .filter(({ minutes }) => minutes > 0)
    .sort((a, b) => b.minutes - a.minutes);
  if (behind.length > 0) {
    return note(
      `It is behind: ${listed(behind.map(({ name, minutes }) => `${name} by ${counted(minutes, "minute")}`))}`,
      advice,
    );
  }
  const unseen = collecting.filter((name) => !dueTimes.has(name));
  if (unseen.length > 0)
    return note(`Nothing has been collected from ${listed(unseen)} yet`, "It begins when a gateway starts");
  return ok(`It is up to date with ${counted(collecting.length, "device")}`);
}
