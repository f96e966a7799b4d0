// Only looks: it takes no lock from a running gateway, and creates nothing.
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Config } from "../../config/config.ts";
import { messageOf, SetupError } from "../../errors.ts";
import { readJournal } from "../../store/journal/journal-file.ts";
import { journalPath } from "../../store/journal/journal.ts";
import { counted, ok, problem, STOPS_THE_START, type Verdict } from "../report.ts";

export async function checkStateFolder({ stateDir, devices }: Config): Promise<Verdict> {
  const journal = journalPath(stateDir);
  try {
    const { operations } = await readJournal(journal);
    if (!devices.some(({ writable }) => writable)) return ok("No device is writable, so nothing is written there");
    let nearest = stateDir;
    while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK | constants.X_OK);
    if (nearest !== stateDir) return ok(`${stateDir} can be created`);
    if (existsSync(journal)) accessSync(journal, constants.W_OK);
    const count = new Set(operations.map(({ id }) => id)).size;
    return ok(`${stateDir} can be written, and its journal holds ${counted(count, "operation")}`);
  } catch (error) {
    if (error instanceof SetupError) return problem(error.message, STOPS_THE_START);
    return problem(
      `The journal cannot be kept, so changes will be refused: ${messageOf(error)}`,
      "Set stateDir to a folder that the gateway's user can write, and run the doctor as that user",
    );
  }
}
