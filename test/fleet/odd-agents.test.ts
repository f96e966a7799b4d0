// Agents that differ from the simulator in ways that the MIB allows.
import { codesOf, startRig } from "../support/rig.ts";
import { ALL_CARDS, atFragment, cardsIn, cardsOf, pluginDumps } from "./cards.ts";
import { isCommand, NO_SUCH_NAME, GEN_ERR, refusing, rewriting } from "./rewriting.ts";

const isUmc = (oid) => oid.startsWith("1.3.6.1.4.1.2067.");

test.each(["terminals { number }", "alarms { totalCount }", "spans { kind }", "links { upstream { number } }"])(
  "an agent that has none of the UMC1000's objects gives an error for %s",
  async (field) => {
    const rig = await startRig();
    refusing(rig.agent, NO_SUCH_NAME, isUmc);
    expect(codesOf(await rig.query(`{ system(name: "elm") { ${field} } }`))).toEqual(["DEVICE_ERROR"]);
  },
);

test("a dump refused for a terminal that does not exist is still used for the others", async () => {
  const rig = await startRig();
  refusing(rig.agent, NO_SUCH_NAME, (oid) => isCommand(oid) && oid.endsWith(".30"));
  const { system } = await rig.data(`{ system(name: "elm") { plugins(where: { terminal: 30 }) { totalCount } } }`);
  expect(system.plugins.totalCount).toBe(0);
  await rig.data(ALL_CARDS);
  expect(pluginDumps(rig.simulator).at(-1).argument).toEqual({ terminal: 0 });
});
