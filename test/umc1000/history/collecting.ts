import { getPmBin } from "../../../src/umc1000/protocol/commands/measurements.ts";
import { simulatorLayoutPath } from "../../../src/umc1000/simulator/records.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { startRig, startTestGateway } from "../../support/rig.ts";
import { until } from "../../support/until.ts";

export const CARD = { terminal: 2, shelf: 1, slot: 4 };

const collectorsOf = (gateways) => gateways.flatMap(({ gateway }) => [...gateway.collectors.byDevice.values()]);

/** Moves the clock to that time. It stands still while a collector works, and creeps while one waits for its next turn. */
export async function runUntil(time, ...gateways) {
  const [{ clock }] = gateways;
  const end = Date.parse(time);
  while (clock.now() < end) {
    const collectors = collectorsOf(gateways);
    const nextAt = Math.min(end, ...collectors.map(({ wakesAt }) => wakesAt ?? clock.now() + 500));
    clock.advance(Math.max(nextAt - clock.now(), 0));
    await new Promise(setImmediate);
    await until(() => collectors.every(({ isResting }) => isResting));
  }
}

/** A small system whose line bins are collected. `restart` stops the gateway, and starts another at that time. */
export async function startCollecting({
  at = "2026-07-04T12:05:00Z",
  device = {},
  simulator = {},
  systems = {},
  ...settings
} = {}) {
  const collecting = { collect: ["LINE_15_MIN"], catchUpHours: 1, layout: simulatorLayoutPath, ...device };
  const elm = { terminals: 2, shelves: 1, ...simulator, device: collecting };
  const clock = new TestClock(Date.parse(at));
  const rig = await startRig({ stateDir: scratchFolder(), ...settings, clock, systems: { elm, ...systems } });
  return Object.assign(rig, {
    async restart(time = undefined, changed = {}) {
      await rig.gateway.close();
      if (time) clock.advance(Date.parse(time) - clock.now());
      const devices = rig.settings.devices.map((one) => ({ ...one, ...changed }));
      Object.assign(rig, await startTestGateway({ ...rig.settings, devices }, { clock }));
    },
    /** Each bin that the agent has been asked for. */
    asks: () =>
      rig.simulator.transactions.filter(({ command }) => command === getPmBin).map(({ argument }) => argument),
  });
}

export function expectEachAskedOnce(rig) {
  const asks = rig.asks().map((argument) => JSON.stringify(argument));
  expect(asks.length).toBeGreaterThan(0);
  expect(asks.filter((ask, at) => asks.indexOf(ask) !== at)).toEqual([]);
}

export async function historyOf(rig, from, to, { type = "LINE_15_MIN", port = 1, fields = "" } = {}) {
  const place = Object.entries(CARD).map(([name, number]) => `${name}: ${number}`);
  const { system } = await rig.data(`{ system(name: "elm") {
    pmHistory(${place}, type: ${type}, port: ${port}, from: "${from}", to: "${to}") { bins { start ${fields} } gaps { from to } } } }`);
  const { bins, gaps } = system.pmHistory;
  const short = (time) => time.slice(11, 16);
  return {
    bins,
    starts: bins.map(({ start }) => short(start)),
    gaps: gaps.map(({ from, to }) => `${short(from)}-${short(to)}`),
  };
}
