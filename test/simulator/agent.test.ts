import { createSocket } from "node:dgram";
import { startAgent } from "../../src/simulator/agent.ts";
import { Refusal, treeOf } from "../../src/simulator/object-tree.ts";
import { decodeMessage, encodeMessage } from "../../src/snmp/message.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithTool } from "../support/reference.ts";
import { until } from "../support/until.ts";
import { runTool } from "./peers.ts";

const ROOT = "1.3.6.1.3.1";

/** Ten scalars, each holding a digit, and a Counter64. */
async function serve(options = {}) {
  const digits = Array.from({ length: 10 }, (_, at) => at);
  const leaf = (arc, read) => ({
    oid: `${ROOT}.${arc}`,
    get: (index) => (index.join() === "0" ? read() : undefined),
    next: (index) => (index.length === 0 ? { index: [0], value: read() } : undefined),
  });
  const branches = digits.map((arc) => ({
    ...leaf(arc, () => ({ type: "integer", value: digits[arc] })),
    prepare({ value }) {
      if (value.value > 9) throw new Refusal("wrongValue");
      return () => (digits[arc] = value.value);
    },
  }));
  const clock = new TestClock();
  const tree = treeOf([leaf(10, () => ({ type: "counter64", value: 2n ** 63n })), ...branches]);
  const agent = await startAgent(tree, { clock, record: true, ...options });
  afterTest(() => agent.close());
  return { agent, clock, digits };
}

describeWithTool("snmpwalk", "snmp")("as net-snmp sees it", () => {
  test("SNMPv1 names the missing varbind, and SNMPv2c gives the rest", async () => {
    const { agent } = await serve();
    const oids = [`${ROOT}.1.0`, `${ROOT}.2.1`, `${ROOT}.99.0`];
    expect(await runTool("snmpget", agent.port, oids, ["-Cf"])).toContain(`Failed object: .${ROOT}.2.1`);
    expect((await runTool("snmpget", agent.port, oids, ["-v2c"])).join()).toMatch(
      /INTEGER: 1.*No Such Instance.*No Such Object/,
    );
  });

  test("a bulk walk in small replies equals a plain one, and SNMPv1 skips the Counter64", async () => {
    const { agent } = await serve({ maxMessageBytes: 100 });
    const plain = await runTool("snmpwalk", agent.port, [ROOT], ["-v2c"]);
    expect(plain[10]).toBe(`.${ROOT}.10.0 = Counter64: 9223372036854775808`);
    expect(await runTool("snmpbulkwalk", agent.port, [ROOT], ["-v2c"])).toEqual(plain);
    expect(await runTool("snmpwalk", agent.port, [ROOT])).toEqual([...plain.slice(0, 10), "End of MIB"]);
  });

  test("a reply above the limit is tooBig", async () => {
    const { agent } = await serve({ maxMessageBytes: 100 });
    expect((await runTool("snmpget", agent.port, Array(9).fill(`${ROOT}.1.0`))).join()).toContain("tooBig");
  });

  test("a SET with one bad value changes nothing", async () => {
    const { agent, digits } = await serve();
    const set = (second) => runTool("snmpset", agent.port, [`${ROOT}.1.0`, "i", "7", `${ROOT}.2.0`, "i", second]);
    expect((await set("10")).join()).toMatch(/badValue.*Failed object: .1.3.6.1.3.1.2.0/);
    expect(digits.slice(1, 3)).toEqual([1, 2]);
    await set("8");
    expect(digits.slice(1, 3)).toEqual([7, 8]);
  });
});

describe("faults", () => {
  /** `exchange` sends a SET and then a plain GET, and gives what came back before the GET's reply. */
  async function connect(options = {}) {
    const served = await serve(options);
    const socket = createSocket("udp4");
    afterTest(() => socket.close());
    const arrived = [];
    socket.on("message", (datagram) => {
      try {
        const { type, id, status } = decodeMessage(datagram).pdu;
        arrived.push(id === 2 ? "marker" : status ? `error ${status}` : type);
      } catch {
        arrived.push("unreadable");
      }
    });
    const varbinds = [{ oid: `${ROOT}.0.0`, value: { type: "integer", value: 5 } }];
    const raw = (datagram) => socket.send(datagram, served.agent.port, "127.0.0.1");
    const send = (type, id, community = "public") =>
      raw(encodeMessage({ version: "1", community, pdu: { type, id, status: 0, index: 0, varbinds } }));
    const settle = async () => {
      send("get", 2);
      await until(() => arrived.includes("marker"));
      return arrived.splice(0).slice(0, -1);
    };
    return { ...served, raw, send, settle, arrived };
  }

  test.each([
    ["loseRequest", [], 0, 1],
    ["loseReply", [], 5, 1],
    ["doubleRequest", ["response", "response"], 5, 0],
    ["doubleReply", ["response", "response"], 5, 0],
    ["garble", ["unreadable"], 5, 1],
    ["junkFirst", ["unreadable", "response"], 5, 0],
    ["genErr", ["error 5"], 0, 0],
  ])("%s", async (fault, replies, digit, silences) => {
    const { agent, send, settle, digits } = await connect();
    let silent = 0;
    agent.fault = ({ type }) => (type === "set" ? fault : undefined);
    agent.onSilence = () => silent++;
    send("set", 1);
    expect([await settle(), digits[0], silent]).toEqual([replies, digit, silences]);
  });

  test.each([
    ["delayMs", 5],
    ["delayRequestMs", 0],
  ])("%s waits for the clock", async (delay, digitMeanwhile) => {
    const { agent, clock, send, settle, digits } = await connect();
    agent.fault = ({ type }) => (type === "set" ? { [delay]: 500 } : undefined);
    send("set", 1);
    expect([await settle(), digits[0]]).toEqual([[], digitMeanwhile]);
    clock.advance(500);
    expect([await settle(), digits[0]]).toEqual([["response"], 5]);
  });

  test("junk and a wrong community get no reply", async () => {
    const { raw, send, settle, digits } = await connect();
    raw(Buffer.from("30030201", "hex"));
    send("set", 1, "private");
    expect([await settle(), digits[0]]).toEqual([[], 0]);
  });

  test("the same seed loses the same exchanges", async () => {
    const lost = async (seed) => {
      const { agent, send } = await connect({ lossRate: 0.3, seed });
      const numbers = [];
      agent.onSilence = () => numbers.push(agent.count);
      for (let count = 0; count < 40; count++) send("get", 1);
      await until(() => agent.count === 40);
      return numbers;
    };
    const first = await lost(1);
    expect(await lost(1)).toEqual(first);
    expect(await lost(2)).not.toEqual(first);
  });

  test("closing leaves no timer", async () => {
    const { agent, clock, send } = await connect({ latencyMs: 20 });
    send("get", 1);
    await until(() => clock.pendingTimers === 1);
    await agent.close();
    expect(clock.pendingTimers).toBe(0);
  });
});
