import { assumptions } from "../protocol/assumptions.ts";
import { encode } from "../protocol/codec.ts";
import * as commands from "../protocol/commands/cards.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import { checkShelf } from "../reads/limits.ts";
import { findPlugin, pluginStatusOf } from "../reads/plugins.ts";
import { defineChange } from "./define-change.ts";
import { invalid, requirePlugin, unmet } from "./preconditions.ts";
import { commandRequest, resultOf } from "./requests.ts";

type Slot = { shelf: number; slot: number };
type Pair = { terminal: number; active: Slot; standby: Slot };

function pairIn({ terminal, active, standby }: Pair): [SlotPlace, SlotPlace] {
  return [
    { terminal, ...active },
    { terminal, ...standby },
  ];
}

export const switchProtection = defineChange<Pair>({
  kind: "switchProtection",
  summary: (input) => `Switch protection from ${pairIn(input).map(slotLabel).join(" to ")}`,
  places: pairIn,
  role: "operator",
  async plan(system, input) {
    const [from, to] = pairIn(input);
    // Encoding checks every range, and names the field.
    encode(commands.switchProtection.argument, { ...input, pluginType: 0 });
    if (slotLabel(from) === slotLabel(to)) throw invalid("standby", "must be another slot than active");
    await checkShelf(system, "active.shelf", from.shelf);
    await checkShelf(system, "standby.shelf", to.shelf);

    const active = await requirePlugin(system, from, "active");
    const standby = await findPlugin(system, to);
    if (!standby) throw unmet(`There is no standby card in slot ${slotLabel(to)}`, "standby");
    if (standby.type !== active.type) throw unmet("The standby card is of another type than the active one", "standby");
    const [activeStatus, standbyStatus] = await Promise.all([pluginStatusOf(active), pluginStatusOf(standby)]);
    if (activeStatus === "STANDBY") throw unmet(`The card in slot ${slotLabel(from)} is the standby already`, "active");
    if (standbyStatus !== "STANDBY" && standbyStatus !== "IN_SERVICE") {
      throw unmet(`The card in slot ${slotLabel(to)} cannot take over: it is ${standbyStatus ?? "silent"}`, "standby");
    }

    const argument = { ...input, pluginType: active.type };
    return {
      request: commandRequest(system, commands.switchProtection, argument, ([result]) =>
        resultOf(result?.[0], assumptions.resultOk),
      ),
      // Cards that both call themselves in service do not show which one works, so there the reply alone must do.
      awaits: standbyStatus === "STANDBY" ? { type: "active", place: to, relieved: from } : undefined,
    };
  },
});
