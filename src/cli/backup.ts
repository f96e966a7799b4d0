import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { Command } from "commander";
import { SetupError } from "../errors.ts";
import { checkNewFile, writeNewFile } from "./new-file.ts";

const help = `
The gateway may be running. The copy is of one moment, and appears whole or not
at all. To restore it, stop the gateway, delete gateway.db and the files beside
it that begin with that name, and put the copy there as gateway.db.

Example:
  umc-gateway backup --config gateway.yml --output gateway-monday.db`;

export const backup = new Command("backup")
  .description("copy the embedded database")
  .requiredOption("-c, --config <file>", "the configuration, in YAML")
  .requiredOption("-o, --output <file>", "where to save the copy")
  .option("--force", "replace that file if it exists")
  .addHelpText("after", help)
  .action(async (flags: { config: string; output: string; force?: boolean }) => {
    const { copyDatabase } = await import("../store/database/sqlite/backup.ts");
    const { databasePath } = await import("../store/database/sqlite/files.ts");
    const { loadConfig } = await import("./config.ts");
    const { database, redis, stateDir } = loadConfig(flags.config);
    const { output, force = false } = flags;
    const path = databasePath(stateDir);
    if (database) throw new SetupError(`${flags.config}: has database. Back PostgreSQL up with pg_dump`);
    if (redis) throw new SetupError(`${flags.config}: has redis and no database, so its records are in Redis`);
    if (!existsSync(path)) throw new SetupError(`${path}: does not exist. A gateway makes it at its first start`);
    if (["", "-wal", "-shm"].some((end) => isSameFile(output, path + end))) {
      throw new SetupError(`${output}: is the database itself. Name another file with --output`);
    }
    checkNewFile(output, force);
    await writeNewFile(output, force, (draft) => copyDatabase(path, resolve(draft)));
    console.log(output);
  });

function isSameFile(one: string, other: string): boolean {
  return existsSync(one) && existsSync(other) && realpathSync(one) === realpathSync(other);
}
