import { runTool, UMC } from "../../simulator/peers.ts";
import { describeWithTool } from "../../support/reference.ts";
import { startRig } from "../../support/rig.ts";

describeWithTool("snmpwalk", "snmp")("GraphQL agrees with snmpwalk", () => {
  /** "index=value" for each row of a plain column, as net-snmp's tool reads it. */
  async function column(rig, oid) {
    const lines = await runTool("snmpwalk", rig.simulator.port, [`${UMC}.${oid}`], ["-Oq", "--hexOutputLength=0"]);
    expect(lines.length).toBeGreaterThan(2);
    return lines.map((line) => {
      const [, index, value] = /^(\S+) "?(.*?) ?"?$/.exec(line.slice(oid.length + 1));
      return `${index.replaceAll(".", "-")}=${value}`;
    });
  }
  const inElm = async (rig, fields) => (await rig.data(`{ system(name: "elm") { ${fields} } }`)).system;

  test("on the cards and their extended columns", async () => {
    const rig = await startRig();
    const { plugins } = await inElm(
      rig,
      "plugins(first: 1000) { nodes { location { label } type { code } serialNumber cleiCode } }",
    );
    const rows = (value) => plugins.nodes.map((card) => `${card.location.label}=${value(card)}`);
    expect(rows((card) => card.type.code)).toEqual(await column(rig, "2.3.2.1.4"));
    expect(rows((card) => card.serialNumber)).toEqual(await column(rig, "2.4.1.1.7"));
    expect(rows((card) => card.cleiCode)).toEqual(await column(rig, "2.4.1.1.8"));
  });

  test("on the terminals, shelves, spans and links", async () => {
    const rig = await startRig();
    const { terminals, between, within, links } = await inElm(
      rig,
      `terminals { number status shelves { number } } links { upstream { number } downstream { number } }
       between: spans(kind: TERMINAL) { near { location { label } } far { location { terminal } } }
       within: spans(kind: SHELF) { near { location { label } } far { location { slot } } }`,
    );
    const codes = { NORMAL: 1, MINOR: 2, MAJOR: 3, CRITICAL: 4 };
    expect(terminals.map(({ number, status }) => `${number}=${codes[status]}`)).toEqual(await column(rig, "3.2.1.2"));
    expect(
      terminals.flatMap(({ number, shelves }) => shelves.map((shelf) => `${number}-${shelf.number}=${shelf.number}`)),
    ).toEqual(await column(rig, "2.1.2.1.2"));
    expect(between.map(({ near, far }) => `${near.location.label}=${far.location.terminal}`)).toEqual(
      await column(rig, "6.2.1.5"),
    );
    expect(within.map(({ near, far }) => `${near.location.label}=${far.location.slot}`)).toEqual(
      await column(rig, "6.5.1.6"),
    );
    expect(
      links.map(({ upstream, downstream }) => `${upstream.number}-${downstream.number}=${downstream.number}`),
    ).toEqual(await column(rig, "10.3.1.2"));
  });

  test("on the alarms", async () => {
    const rig = await startRig();
    const { alarms } = await inElm(rig, "alarms { nodes { raw } }");
    const walked = (await column(rig, "8.3.1.4")).map((row) => row.split("=")[1].replaceAll(" ", "").toLowerCase());
    expect(alarms.nodes.map(({ raw }) => raw).sort()).toEqual(walked.sort());
  });
});
