// Follows the Dockerfile in scratch folders, with no Docker engine. The base image and its users are not tried.
import { cpSync, existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { scratchFolder } from "../support/clean-up.ts";
import { commandOf, stages } from "./dockerfile.ts";
import { expectDemoRuns, freshCopy, INSTALL_MS, run } from "./scratch.ts";

test(
  "the Dockerfile's commands make a folder that runs the demo, with no tools in it",
  async () => {
    const admitted = readFileSync(".dockerignore", "utf8").match(/(?<=^!).*/gm);
    const context = freshCopy((path) => admitted.includes(path.split("/")[0]));
    const folders = stages.map(() => scratchFolder());
    for (const [at, stage] of stages.entries()) {
      for (const [word, rest] of stage) {
        if (word === "RUN") await run(folders[at], "sh", "-c", rest.replace("node:node", `${process.getuid()}`));
        if (word !== "COPY") continue;
        const from = rest.startsWith("--from=build ") ? folders[0] : context;
        const paths = rest.replace("--from=build /build/", "").split(" ");
        const to = paths.pop();
        for (const path of paths) {
          const target = join(folders[at], to, to.endsWith("/") ? basename(path) : "");
          cpSync(join(from, path), target, { recursive: true, verbatimSymlinks: true });
        }
      }
    }
    expect(existsSync(join(folders[1], "node_modules/typescript"))).toBe(false);
    await expectDemoRuns(commandOf("ENTRYPOINT"), folders[1]);
  },
  INSTALL_MS,
);
