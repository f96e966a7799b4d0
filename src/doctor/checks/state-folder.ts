// Only looks: it takes no lock from a running gateway, and makes no folder or database.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { hasWritable, type Config } from "../../config/config.ts";
import { messageOf, SetupError } from "../../errors.ts";
import { databasePath, isFull } from "../../store/database/sqlite/files.ts";
import { journalIn } from "../../store/import/journal.ts";
import { counted, note, ok, problem, STOPS_THE_START, type Verdict } from "../report.ts";

export async function checkStateFolder(config: Config): Promise<Verdict> {
  const { stateDir } = config;
  const [journal, database] = [journalIn(stateDir), databasePath(stateDir)];
  try {
    const earlier = (await journal.version()) ? (await journal.operations()).length : 0;
    let nearest = stateDir;
    while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK | constants.X_OK);
    if (await isFull(nearest)) {
      return problem(`The disk of ${stateDir} is full, so changes and history are refused`, "Make room on it");
    }
    if (nearest !== stateDir) return ok(`${stateDir} can be created`);
    if (existsSync(database)) accessSync(database, constants.W_OK);
    return ok(
      `${stateDir} can be written${earlier > 0 ? `, and its earlier journal holds ${counted(earlier, "operation")}` : ""}`,
    );
  } catch (error) {
    if (error instanceof SetupError) return problem(error.message, STOPS_THE_START);
    const advice = "Set stateDir to a folder that the gateway's user can write, and run the doctor as that user";
    return hasWritable(config)
      ? problem(`The database cannot be kept, so changes will be refused: ${messageOf(error)}`, advice)
      : note(`The database will be in memory, and end with the process: ${messageOf(error)}`, advice);
  }
}
