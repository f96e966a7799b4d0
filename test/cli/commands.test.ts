import { readFileSync } from "node:fs";
import { buildSchema, printSchema } from "graphql";
import { mutate } from "../changes/mutations.ts";
import { runCommand, startCommand, writeConfig } from "../support/process.ts";
import { clientOf, codesOf, startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";

test.each(["SIGINT", "SIGTERM", "SIGHUP"])("demo serves its systems, and stops cleanly on %s", async (signal) => {
  const demo = await startCommand(["demo", "--port", "0"]);
  const { systems } = await clientOf(demo.url).data("{ systems { nodes { terminals { name } } } }");
  expect(systems.nodes[0].terminals[0].name).toBe("Central Office");
  expect(await demo.stop(signal)).toBe(0);
  expect(demo.logs.at(-1).msg).toBe("Stopped");
});

test("serve reads an agent from simulate, with a community of digits", async () => {
  const agent = await startCommand(["simulate", "--port", "0", "--terminals", "3", "--community", "0123"]);
  const file = writeConfig(`listen: { port: 0 }
devices:
  - name: elm
    host: 127.0.0.1
    port: ${agent.port}
    community: \${COMMUNITY}`);
  const gateway = await startCommand(["serve", "--config", file], { COMMUNITY: "0123" });
  const { system } = await clientOf(gateway.url).data(`{ system(name: "elm") { terminals { number } } }`);
  expect(system.terminals).toHaveLength(3);
  // With no auth section, callers are viewers.
  expect(codesOf(await clientOf(gateway.url).query("{ operations { nodes { id } } }"))).toEqual(["FORBIDDEN"]);
  expect([await gateway.stop(), await agent.stop()]).toEqual([0, 0]);
});

test("a mistake in the configuration ends serve with its message alone", async () => {
  const file = writeConfig("devices:\n  - { name: elm, host: 127.0.0.1, community: public, timeout: 5 }");
  expect(await runCommand(["serve", "--config", file])).toEqual({
    code: 1,
    stdout: "",
    stderr: `${file}:2: devices[0].timeout is not a known key. Did you mean "timeoutMs"?\n`,
  });
});

test("a flag out of range names the range", async () => {
  expect(await runCommand(["simulate", "--terminals", "34"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("from 1 to 33"),
  });
});

test("schema prints the committed schema", async () => {
  const tidy = (sdl) => printSchema(buildSchema(sdl));
  expect(tidy((await runCommand(["schema"])).stdout)).toBe(tidy(readFileSync("schema/schema.graphql", "utf8")));
});

test("--help lists the commands, and each has its own", async () => {
  const { stdout } = await runCommand(["--help"]);
  for (const command of ["demo", "serve", "simulate", "schema"]) expect(stdout).toContain(`  ${command} `);
  expect((await runCommand(["serve", "--help"])).stdout).toContain("devices:");
});

test("simulate --bad-image has a card fail on that version, and takes only a version", async () => {
  expect(await runCommand(["simulate", "--bad-image", "new"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("three numbers"),
  });
  const { port } = await startCommand(["simulate", "--port", "0", "--still", "--bad-image", "9.0.2"]);
  const elm = { name: "elm", host: "127.0.0.1", port, community: "public", writable: true, pollSeconds: 0 };
  const gateway = await startTestGateway({ devices: [elm] });
  await mutate(gateway, "resetPlugin", { terminal: 2, shelf: 1, slot: 4 });
  const failed = "{ plugins(where: { typeCodes: [127], statuses: [FAILED] }) { nodes { location { label } } } }";
  const ask = async () => (await gateway.data(failed, { headers: { "cache-control": "max-age=0" } })).plugins.nodes[0];
  expect(await until(ask)).toEqual({ location: { label: "2-1-4" } });
});
