// The journal of earlier releases: one line of JSON for each state of an operation. The last with an id is its present state.
import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { SetupError } from "../../errors.ts";
import { isOperation, OPERATION_FORMAT, type Operation } from "../operation-log.ts";
import type { Source } from "./source.ts";

const NEWLINE = 0x0a;

export function journalIn(folder: string): Source {
  const path = join(folder, "operations.jsonl");
  return { name: "journal", version: () => versionOfFile(path), operations: () => readJournal(path) };
}

/** Undefined where there is no such file. */
export async function versionOfFile(path: string): Promise<string | undefined> {
  try {
    const { size, mtimeMs } = await stat(path);
    return size > 0 ? `${size}/${mtimeMs}` : undefined;
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

async function readJournal(path: string): Promise<Operation[]> {
  const bytes = await readFile(path);
  const latest = new Map<string, Operation>();
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const end = bytes.indexOf(NEWLINE, start) + 1 || bytes.length;
    const where = `${path}:${line}`;
    const operation = parseLine(bytes.toString("utf8", start, end), where);
    // A torn last line was never synced, so nothing was sent on the strength of it. Any other may have been.
    if (!operation && end === bytes.length) break;
    if (!isOperation(operation)) {
      throw new SetupError(
        `${where}: is damaged. Restore the file, or remove that line if its key will not be used again`,
      );
    }
    latest.set(operation.id, operation);
    start = end;
  }
  return [...latest.values()].sort((a, b) => a.position - b.position);
}

function parseLine(line: string, where: string): object | undefined {
  let record: { format?: unknown; id?: unknown } | null;
  try {
    record = JSON.parse(line) as typeof record;
  } catch {
    return undefined;
  }
  if (typeof record?.format === "number" && record.format > OPERATION_FORMAT) {
    throw new SetupError(`${where}: has format ${record.format}, from a newer release of the gateway`);
  }
  return record?.format === OPERATION_FORMAT && typeof record.id === "string" ? record : undefined;
}
