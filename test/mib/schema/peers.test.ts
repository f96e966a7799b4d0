// Agents that share no code with the gateway.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { mutate } from "../../changes/mutations.ts";
import { runTool } from "../../simulator/peers.ts";
import { afterTest, scratchFolder } from "../../support/clean-up.ts";
import { describeWithTool, referencePath } from "../../support/reference.ts";
import { startTestGateway } from "../../support/rig.ts";
import { describeWithSnmpd, freePort, snmpdUsers, startSnmpd } from "../../support/snmpd.ts";
import { until } from "../../support/until.ts";
import { asking, plainDevice } from "../plain-rig.ts";

async function gatewayOver(port, settings) {
  const gateway = await startTestGateway({ devices: [plainDevice(port, settings)] });
  return { ...gateway, ...asking(gateway) };
}

describeWithSnmpd("Debian's snmpd", () => {
  test.each([
    ["1", { writeCommunity: "private" }],
    ["2c", { writeCommunity: "private" }],
    ["3", { community: undefined, v3: snmpdUsers.encrypted }],
  ])(
    "answers, and takes a setObjects, over version %s",
    async (version, credentials) => {
      const snmpd = await startSnmpd();
      afterTest(() => snmpd.stop());
      const rig = await gatewayOver(snmpd.port, { version, ...credentials });
      const { rfc1213Mib, ifMib } = await rig.read(`rfc1213Mib { sysLocation }
      ifMib { ifTable { nodes { ifDescr ifType } } ifXEntry(ifIndex: 1) { ifName ifHCInOctets } }`);
      expect(rfc1213Mib.sysLocation).toBe("Test bench");
      expect(ifMib.ifTable.nodes).toContainEqual({ ifDescr: "lo", ifType: "softwareLoopback" });
      // SNMPv1 cannot carry a Counter64.
      const ifHCInOctets = version === "1" ? null : expect.stringMatching(/^\d+$/);
      expect(ifMib.ifXEntry).toEqual({ ifName: "lo", ifHCInOctets });

      const set = async (object) => {
        const input = { idempotencyKey: object, values: [{ object, value: "Night shift" }] };
        return (await mutate(rig, "setObjects", input, { device: "dev" })).operation.outcome;
      };
      // Its configuration makes the location read-only.
      expect([await set("sysContact"), await set("sysLocation")]).toEqual(["APPLIED", "FAILED"]);
      expect(await runTool("snmpget", snmpd.port, ["1.3.6.1.2.1.1.4.0"], ["-Oqv"])).toEqual(['"Night shift"']);
    },
    30_000,
  );
});

async function startSnmpsim() {
  // As root it must give up its rights, and then still reach its folders.
  const folder = scratchFolder();
  const [data, cache] = ["data", "cache"].map((name) => join(folder, name));
  for (const path of [data, cache]) mkdirSync(path);
  copyFileSync(referencePath("recordings/dlink-des3028.snmprec"), join(data, "public.snmprec"));
  for (const path of [folder, data, cache, join(data, "public.snmprec")])
    chmodSync(path, path === cache ? 0o777 : 0o755);
  const port = await freePort();
  const user = process.getuid() === 0 ? ["--process-user=nobody", "--process-group=nogroup"] : [];
  const flags = [`--data-dir=${data}`, `--cache-dir=${cache}`, `--agent-udpv4-endpoint=127.0.0.1:${port}`, ...user];
  const child = spawn("snmpsimd", flags, { cwd: folder });
  const exited = once(child, "close");
  afterTest(() => (child.kill("SIGKILL"), exited));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await until(() => {
    if (child.exitCode !== null) throw new Error(`snmpsimd did not start:\n${output}`);
    return output.includes("Listening at");
  });
  return port;
}

describeWithTool("snmpsimd", "snmpsim", { reference: true })("a real switch's recording, served by snmpsim", () => {
  const hexOf = (printed) => printed.replace(/[" ]/g, "").toLowerCase();

  /** What snmpwalk printed, as the schema would have it. */
  function expected({ syntax: { kind } }, printed) {
    if (kind === "text") return Buffer.from(hexOf(printed), "hex").toString("latin1").replace(/\0.*/s, "");
    if (kind === "mac") return hexOf(printed).match(/../g)?.join(":") ?? "";
    if (kind === "octets") return hexOf(printed);
    return ["integer", "enum", "unsigned"].includes(kind) ? Number(printed) : printed.replace(/^\./, "");
  }

  test("reads through GraphQL as it does through snmpwalk", async () => {
    const port = await startSnmpsim();
    const flags = ["-v2c", "-Oqtx", "--hexOutputLength=0"];
    const walks = [1, 2, 3, 4, 5, 6, 7, 11, 31].map((group) =>
      runTool("snmpwalk", port, [`1.3.6.1.2.1.${group}`], flags),
    );
    const printed = (await Promise.all(walks)).flat().map((line) => /^\.(\S+) ?(.*)$/.exec(line).slice(1));
    const below = (object) =>
      printed
        .filter(([oid]) => oid.startsWith(`${object.oid}.`))
        .map(([oid, value]) => [oid.slice(object.oid.length + 1), expected(object, value)]);
    const fieldOf = ({ name, syntax }) => (syntax.kind === "enum" ? `${name}Code` : name);
    const indexIn = (cursor) => Buffer.from(cursor, "base64url").toString().split(":").at(-1);

    const rig = await gatewayOver(port, {});
    let compared = 0;
    for (const [at, { scalars, tables }] of loadMibs([]).modules.entries()) {
      const read = async (fields) => (await rig.read(`m: ${["rfc1213Mib", "ifMib"][at]} { ${fields} }`)).m;
      const values = await read(scalars.map(fieldOf).join(" "));
      for (const scalar of scalars) expect(values[fieldOf(scalar)]).toBe(below(scalar)[0]?.[1] ?? null);
      for (const table of tables) {
        const columns = table.columns.filter((column) => column.readable);
        const fields = columns.map(fieldOf).join(" ");
        const { edges } = (await read(`t: ${table.name}(first: 10000) { edges { cursor node { ${fields} } } }`)).t;
        for (const column of columns) {
          const cells = edges.map(({ cursor, node }) => [indexIn(cursor), node[fieldOf(column)]]);
          expect([column.name, cells.filter(([, value]) => value !== null)]).toEqual([column.name, below(column)]);
          compared += below(column).length;
        }
      }
    }
    expect(compared).toBeGreaterThan(1000);
  });
});
