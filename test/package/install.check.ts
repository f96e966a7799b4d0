// These install from the registry, so `npm test` leaves them to `npm run test:package`.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../support/clean-up.ts";
import { expectDemoRuns, freshCopy, INSTALL_MS, run } from "./scratch.ts";

async function gitUrl() {
  const folder = freshCopy();
  await run(folder, "git", "init");
  await run(folder, "git", "add", ".");
  await run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  return `git+${pathToFileURL(folder)}`;
}

async function install(folder, ...args) {
  const { stderr } = await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...args);
  expect(stderr).not.toMatch(/EBADENGINE|deprecated|TAR_ENTRY/);
}

async function expectRunsAsDependency(source) {
  const project = scratchFolder();
  writeFileSync(join(project, "package.json"), "{}");
  await install(project, source);
  await expectDemoRuns([join(project, "node_modules/.bin/umc-gateway")]);
  return join(project, "node_modules/umc-gateway");
}

test(
  "the tarball of a fresh clone holds only what is shipped, and runs the demo",
  async () => {
    const clone = freshCopy();
    await run(clone, "npm", "pack");
    const tarball = readdirSync(clone).find((name) => name.endsWith(".tgz"));
    const installed = await expectRunsAsDependency(join(clone, tarball));
    const held = readdirSync(installed).filter((name) => name !== "README.md");
    expect(held.sort().join(" ")).toBe("LICENSE dist docs examples layouts node_modules package.json schema");
    expect(readdirSync(join(installed, "node_modules"))).not.toContain("typescript");
  },
  INSTALL_MS,
);

test(
  "installed from a git URL as a dependency, it runs the demo",
  async () => {
    await expectRunsAsDependency(await gitUrl());
  },
  INSTALL_MS,
);

test(
  "installed from a git URL with -g, it runs the demo",
  async () => {
    const prefix = scratchFolder();
    await install(scratchFolder(), "-g", "--prefix", prefix, await gitUrl());
    await expectDemoRuns([join(prefix, "bin/umc-gateway")]);
  },
  INSTALL_MS,
);
