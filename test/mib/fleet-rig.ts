import { startAgent } from "../../src/simulator/agent.ts";
import { treeOf } from "../../src/simulator/object-tree.ts";
import { Rows } from "../../src/simulator/rows.ts";
import { arcsOf, indexBelow } from "../../src/snmp/oid.ts";
import { mutate } from "../changes/mutations.ts";
import { afterTest } from "../support/clean-up.ts";
import { startTestGateway } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { mibFile, plainDevice } from "./plain-rig.ts";
import { ACME, moduleText } from "./sample.ts";

export function wire(value) {
  if (value.type) return value;
  if (typeof value === "number") return { type: value < 2 ** 31 ? "integer" : "gauge", value };
  return { type: "octets", value: Buffer.from(value) };
}

/** An agent with these values below `root`, which keeps what is set. */
async function agentWith(values, root = ACME, community = "public") {
  const cells = new Rows((cell) => cell.index);
  for (const [arcs, value] of Object.entries(values)) cells.put({ index: arcsOf(arcs), value: wire(value) });
  const tree = treeOf([{ oid: root, get: (index) => cells.get(index)?.value, next: (index) => cells.after(index) }]);
  const set = (varbinds) => varbinds.forEach(({ oid, value }) => cells.put({ index: indexBelow(oid, root), value }));
  const agent = await startAgent({ ...tree, set }, { record: true, community });
  afterTest(() => agent.close());
  return agent;
}

/** A gateway over devices in the order given, each with its `values` and its settings. */
export async function startFleet(devices, settings = {}) {
  const agents = {};
  const listed = [];
  for (const [name, { values = {}, root, ...device }] of Object.entries(devices)) {
    agents[name] = await agentWith(values, root, name);
    listed.push(plainDevice(agents[name].port, { name, community: name, timeoutMs: 5000, ...device }));
  }
  const gateway = await startTestGateway({ devices: listed, traps: { host: "127.0.0.1", port: 0 }, ...settings });
  const about = (name, fields) => `{ device(name: "${name}") { acmeMib { ${fields} } } }`;
  let keys = 0;
  return {
    ...gateway,
    agents,
    warnings: gateway.logs.filter(({ level, msg }) => level === 40 && /^\/.*:\d+: /.test(msg)).map(({ msg }) => msg),
    ask: (name, fields, options) => gateway.query(about(name, fields), options),
    read: async (name, fields, options) => (await gateway.data(about(name, fields), options)).device.acmeMib,
    set: (device, value) =>
      mutate(gateway, "setObjects", { values: [value], idempotencyKey: `k${++keys}` }, { device }),
    /** The variables of the event for a trap with these values. */
    async trap(name, values, selection = "name value label withheld index { value }") {
      const fields = `variables { ${selection} }`;
      const query = `subscription { events(kinds: [TRAP_RECEIVED]) { ... on TrapReceived { ${fields} } } }`;
      const inbox = await subscribeBySse(gateway.url, query);
      const varbinds = Object.entries(values).map(([arcs, value]) => ({ oid: `${ACME}.${arcs}`, value: wire(value) }));
      const head = { enterprise: ACME, agentAddress: "127.0.0.1", generic: 6, specific: 1, uptime: 1 };
      agents[name].sendTrap(
        { type: "trapV1", ...head, varbinds },
        { host: "127.0.0.1", port: gateway.gateway.trapPort },
      );
      return (await inbox.got(1))[0].variables;
    },
  };
}

/** The vendor's objects that an agent has been asked for. */
export const askedOf = ({ requests }) => requests.flatMap(({ oids }) => oids).filter((oid) => oid.startsWith(ACME));

export const conventions = (body, name = "A-TC") => mibFile(moduleText(body, name));
export const acmeMib = (imports, ...body) => mibFile(moduleText([`IMPORTS ${imports} FROM A-TC;`, ...body].join("\n")));
export const edition = (...body) => mibFile(moduleText(body.join("\n")));
export const OLD_STATE = "State ::= INTEGER { idle(1), busy(2) }";
export const NEW_STATE = "State ::= INTEGER { idle(1), failed(2), busy(3) }";

/** The varbinds of the SETs that an agent has got. */
export const setOn = ({ requests }) =>
  requests.filter(({ type }) => type === "set").flatMap(({ varbinds }) => varbinds);
