// What a slow change waits to see. It is stored with the operation, so that any gateway can look, after any restart.
import type { DeviceView } from "../../fleet/device-view.ts";
import { uptimeSample } from "../../fleet/identity.ts";
import { restartedBetween, type UptimeSample } from "../../snmp/uptime.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import { stateOf, worksOn } from "../reads/card-state.ts";
import { loopSummaryOf } from "../reads/loop-results.ts";
import { findPlugin, pluginStatusOf, type PluginStatus } from "../reads/plugins.ts";
import { statusOf } from "../reads/terminals.ts";

export type Expectation =
  | { type: "version"; place: SlotPlace; version: string }
  | { type: "active"; place: SlotPlace; relieved: SlotPlace }
  | { type: "restart"; since: UptimeSample }
  | { type: "renumbered"; from: number; to: number }
  | { type: "loopTest"; test: number[] };

export async function isMet(system: DeviceView, expected: Expectation): Promise<boolean> {
  const statusAt = async (place: SlotPlace): Promise<PluginStatus | null> => {
    const plugin = await findPlugin(system, place);
    return plugin && pluginStatusOf(plugin);
  };
  switch (expected.type) {
    case "version":
      return worksOn(await stateOf(await findPlugin(system, expected.place)), expected.version);
    case "active": {
      const [now, before] = await Promise.all([statusAt(expected.place), statusAt(expected.relieved)]);
      return now === "ACTIVE" && before !== "ACTIVE";
    }
    case "restart": {
      const sample = await uptimeSample(system);
      return sample !== null && restartedBetween(expected.since, sample);
    }
    case "loopTest":
      return (await loopSummaryOf(system, expected.test)) !== null;
    case "renumbered": {
      const [from, to] = await Promise.all(
        [expected.from, expected.to].map(async (terminal) => statusOf({ system, terminal })),
      );
      return from === null && to !== null;
    }
  }
}

export function mayCause(kind: string, { type }: Expectation): boolean {
  if (kind === "sendInternalMessage") return type !== "loopTest";
  // A card that goes away hands over to its standby, and it may be the agent's own.
  const takesCardsAway = ["activateSoftware", "resetPlugin", "deleteEquipment", "renumberTerminal"].includes(kind);
  return takesCardsAway && (type === "active" || type === "restart");
}

export function targetOf(expected: Expectation): string {
  if (expected.type === "restart") return "agent";
  if (expected.type === "renumbered") return `terminal ${expected.to}`;
  if (expected.type === "loopTest") return `loop test ${expected.test.join(".")}`;
  return `${expected.type} ${slotLabel(expected.place)}`;
}
