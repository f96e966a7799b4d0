import { execFileSync } from "node:child_process";
import { getEach } from "../../src/snmp/get.ts";
import { statusOf } from "../../src/snmp/message.ts";
import { sysContact, sysLocation } from "../../src/snmp/system-group.ts";
import { walk } from "../../src/snmp/walk.ts";
import { describeWithSnmpd, snmpdUsers, startSnmpd } from "../support/snmpd.ts";
import { octets, openSession } from "./peer.ts";

const SYS_OR_ID = "1.3.6.1.2.1.1.9.1.2";

describeWithSnmpd("Debian's snmpd", () => {
  let snmpd;
  beforeAll(async () => (snmpd = await startSnmpd()));
  afterAll(() => snmpd.stop());

  const tool = (command, oid) =>
    execFileSync(command, ["-v2c", "-c", snmpd.community, "-Onq", "-t", "30", `${snmpd.host}:${snmpd.port}`, oid], {
      env: snmpd.environment,
      encoding: "utf8",
      stdio: "pipe",
    }).trim();

  describe.each([
    ["v1", { version: "1" }],
    ["v2c", { version: "2c" }],
    ["v3 with no security", { version: "3", v3: snmpdUsers.open }],
    ["v3 with authentication", { version: "3", v3: snmpdUsers.signed }],
    ["v3 with privacy", { version: "3", v3: snmpdUsers.encrypted }],
  ])("over %s", (name, settings) => {
    const open = (observer) => openSession({ ...snmpd, ...settings }).link(observer);

    test("a GET gives what exists, and null for what does not", async () => {
      const wanted = ["1.3.6.1.2.1.1.99.0", sysLocation].map((oid) => ({ oid, bytes: 20 }));
      expect(await getEach(open(), wanted)).toEqual([null, octets("Test bench")]);
    });

    test.each([false, true])("a walk agrees with snmpwalk (bulk: %s)", async (bulk) => {
      let sent = 0;
      const [leaves] = await walk(open({ beforeSend: () => sent++ }), [{ root: SYS_OR_ID, bytes: 12 }], {
        maxRows: 99,
        bulk,
      });
      const lines = leaves.map(({ index, value }) => `.${SYS_OR_ID}.${index} .${value.value}`);
      expect(lines.join("\n")).toBe(tool("snmpwalk", SYS_OR_ID));
      const discovery = settings.v3 ? 1 : 0;
      expect(sent - discovery).toBe(bulk && settings.version !== "1" ? 1 : leaves.length + 1);
    });

    test("a SET is seen by snmpget", async () => {
      const reply = await open().exchange({ type: "set", varbinds: [{ oid: sysContact, value: octets(name) }] });
      expect(statusOf(reply)).toBe("noError");
      expect(tool("snmpget", sysContact)).toBe(`.${sysContact} "${name}"`);
    });

    test("a refused SET says which value was at fault", async () => {
      const varbinds = [sysContact, sysLocation].map((oid) => ({ oid, value: octets("x") }));
      const reply = await open().exchange({ type: "set", varbinds });
      expect([statusOf(reply), reply.index]).toEqual([settings.version === "1" ? "noSuchName" : "notWritable", 2]);
    });
  });
});
