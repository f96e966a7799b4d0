import { softwareActivation } from "../protocol/commands/cards.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import { pluginStatusOf, versionsOf, type Plugin, type PluginStatus } from "../reads/plugins.ts";
import { defineChange } from "./define-change.ts";
import { requirePlugin, unmet } from "./preconditions.ts";
import { commandRequest } from "./requests.ts";

export const obstacles: Partial<Record<PluginStatus, string>> = {
  MISSING: "has been pulled",
  UNEQUIPPED: "is not equipped",
  // A second activation would start the old software again.
  UPGRADE: "is in the middle of an upgrade",
};

async function requireSteady(plugin: Plugin): Promise<PluginStatus | null> {
  const status = await pluginStatusOf(plugin);
  const obstacle = status && obstacles[status];
  if (obstacle) throw unmet(`The card in slot ${slotLabel(plugin)} ${obstacle}`, "slot");
  return status;
}

export const activateSoftware = defineChange<SlotPlace & { expectedVersion?: string | null }>({
  kind: "activateSoftware",
  summary: (input) => `Activate the standby software on ${slotLabel(input)}`,
  role: "operator",
  async plan(system, { expectedVersion, ...place }) {
    const plugin = await requirePlugin(system, place);
    const [versions] = await Promise.all([versionsOf(plugin), requireSteady(plugin)]);
    const version = versions?.standby;
    if (!version) throw unmet(`The standby bank of the card in slot ${slotLabel(place)} is empty`, "slot");
    if (expectedVersion != null && expectedVersion.trim() !== version) {
      throw unmet(`The standby bank holds ${version}, not ${expectedVersion}`, "expectedVersion");
    }
    return {
      request: commandRequest(system, softwareActivation, { ...place, action: "activateStandby" }),
      summary: `Activate ${version} on ${slotLabel(place)}`,
      // Where both banks hold one version, no read can tell that they have changed places.
      awaits: version === versions.active ? undefined : { type: "version", place, version },
    };
  },
});

export const resetPlugin = defineChange<SlotPlace>({
  kind: "resetPlugin",
  summary: (input) => `Reset the card in ${slotLabel(input)}`,
  role: "operator",
  async plan(system, place) {
    const plugin = await requirePlugin(system, place);
    const before = await requireSteady(plugin);
    const request = commandRequest(system, softwareActivation, { ...place, action: "reset" });
    let taken = false;
    return {
      request: {
        ...request,
        async send(agent) {
          const verdict = await request.send(agent);
          taken = verdict.outcome === "ACCEPTED";
          return verdict;
        },
      },
      // A reset shows only while the card is away. The sick cards that get one also come and go by themselves.
      readBack: async () => taken && (await pluginStatusOf(plugin)) !== before,
    };
  },
});
