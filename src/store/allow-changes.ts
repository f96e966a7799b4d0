import { SetupError } from "../errors.ts";
import { DatabaseStore } from "./database/database-store.ts";
import { SqliteEngine } from "./database/sqlite/sqlite-engine.ts";
import { embeddedDatabaseIn } from "./import/embedded.ts";
import { journalIn } from "./import/journal.ts";
import type { Source } from "./import/source.ts";
import type { Store } from "./store.ts";

/**
 * For a store that was opened when no device was writable, and so asked less of the state folder. It throws unless the
 * store knows every key that has been used, and will keep the next.
 */
export async function allowChanges(store: Store, stateDir: string): Promise<void> {
  if (!(store instanceof DatabaseStore)) return;
  const { engine } = store.database;
  const isEmbedded = engine instanceof SqliteEngine;
  for (const source of [journalIn(stateDir), ...(isEmbedded ? [] : [embeddedDatabaseIn(stateDir)])]) {
    if (await mayHaveKeys(source)) throw needsRestart(`to import the latest operations from ${stateDir}`);
  }
  if (isEmbedded && !(await engine.becomeWriter())) throw needsRestart(`since this gateway does not have ${stateDir}`);
}

async function mayHaveKeys(source: Source): Promise<boolean> {
  try {
    return (await source.version()) !== undefined;
  } catch {
    return true;
  } finally {
    await source.close?.();
  }
}

function needsRestart(reason: string): SetupError {
  return new SetupError(`The first device with writable: true needs a restart, ${reason}`);
}
