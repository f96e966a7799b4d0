import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/clean-up.ts";
import { runCommand, writeConfig } from "../support/process.ts";
import { describeWithTool } from "../support/reference.ts";

const unit = readFileSync("examples/systemd/umc-gateway.service", "utf8");

function analyze(...args) {
  const file = join(scratchFolder(), "umc-gateway.service");
  // It looks for each program, and ours is not installed.
  writeFileSync(file, unit.replaceAll(/^(Exec\w+)=umc-gateway/gm, `$1=${process.execPath}`));
  const { status, stdout, stderr } = spawnSync("systemd-analyze", [...args, file], { encoding: "utf8" });
  return { status, lines: (stdout + stderr).split("\n").filter((line) => line.includes("umc-gateway.service")) };
}

describeWithTool("systemd-analyze", "systemd")("the systemd unit", () => {
  // A misspelt setting is only a warning.
  test("is valid, with no warning", () => expect(analyze("verify")).toEqual({ status: 0, lines: [] }));

  test("has an exposure of at most 2 in 10", () => {
    expect(analyze("security", "--offline=true", "--threshold=20")).toMatchObject({ status: 0 });
  });
});

test("the unit's check passes a good configuration, and fails on a mistake", async () => {
  const [, command] = /^ExecReload=umc-gateway (.*) \S+$/m.exec(unit);
  const check = (host) =>
    runCommand([...command.split(" "), writeConfig({ devices: [{ name: "elm", host, community: "public" }] })]);
  const [good, bad] = await Promise.all([check("127.0.0.1"), check("not a host")]);
  expect([good, bad]).toMatchObject([{ code: 0 }, { code: 1, stderr: expect.stringContaining("host") }]);
});
