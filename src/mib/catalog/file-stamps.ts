import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** A text that differs whenever a file at or below these paths has been written, added or taken away. */
export function stampOf(paths: readonly string[]): string {
  const folders = new Set<string>();
  const stampsAt = (path: string): string[] => {
    try {
      const stats = statSync(path, { bigint: true });
      const identity = `${stats.dev} ${stats.ino}`;
      if (!stats.isDirectory()) return [`${path} ${identity} ${stats.size} ${stats.ctimeNs}`];
      // A link may lead back to a folder above it.
      if (folders.has(identity)) return [`${path} ${identity}`];
      folders.add(identity);
      const names = readdirSync(path).filter((name) => !name.startsWith("."));
      return names.sort().flatMap((name) => stampsAt(join(path, name)));
    } catch {
      // The loader says what is wrong with it.
      return [path];
    }
  };
  return [...new Set(paths)].flatMap(stampsAt).join("\n");
}
