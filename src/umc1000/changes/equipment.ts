import { EVERY_TOPIC } from "../../store/coordinator.ts";
import * as commands from "../protocol/commands/cards.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import { findPlugin } from "../reads/plugins.ts";
import { defineChange } from "./define-change.ts";
import { requirePlugin, unmet } from "./preconditions.ts";
import { commandRequest } from "./requests.ts";

export const deleteEquipment = defineChange<SlotPlace & { expectedType?: number | null }>({
  kind: "deleteEquipment",
  summary: (input) => `Delete the equipment in ${slotLabel(input)}`,
  role: "admin",
  async plan(system, { expectedType, ...place }) {
    const { type } = await requirePlugin(system, place);
    if (expectedType != null && expectedType !== type) {
      throw unmet(`The card is of type ${type}, not ${expectedType}`, "expectedType");
    }
    return {
      request: commandRequest(system, commands.deleteEquipment, { ...place, pluginType: type }),
      drops: [EVERY_TOPIC],
      readBack: async () => (await findPlugin(system, place)) === null,
    };
  },
});
