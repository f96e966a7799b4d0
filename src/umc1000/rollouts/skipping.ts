// Which cards a rollout leaves alone.
import type { RolloutSettings } from "../../store/rollout.ts";
import { obstacles } from "../changes/software.ts";
import { slotLabel } from "../protocol/place.ts";
import { working, type CardState } from "../reads/card-state.ts";
import { pluginsIn, pluginStatusOf, type PluginStatus } from "../reads/plugins.ts";

/** These would not be working afterwards, whatever the image. A failed card is taken, or no rollout could undo a bad one. */
const unfit: Partial<Record<PluginStatus, string>> = {
  ...obstacles,
  DISABLED: "is disabled",
  WRONG_TYPE: "is of the wrong type",
  LOOPBACK: "is in loopback",
  CALIBRATION: "is being calibrated",
};

/** `wasActive` is whether the order was made with this as an active card. */
export async function reasonToSkip(
  card: CardState | null,
  { version, includeActive }: RolloutSettings,
  wasActive: boolean,
): Promise<string | undefined> {
  if (!card) return "The slot is empty";
  const { status, versions } = card;
  if (status && unfit[status]) return `The card ${unfit[status]}`;
  if (!status || !versions) return "The card does not report its status and software";
  if (versions.active === version) return `The card already runs ${version}`;
  if (versions.standby === null) return `The standby bank is empty, and does not hold ${version}`;
  if (versions.standby !== version) return `The standby bank holds ${versions.standby}, not ${version}`;
  if (status === "ACTIVE" && !includeActive) return "It is the active card of a pair, which takes includeActive";
  if (status === "ACTIVE" && !wasActive)
    return "It has become the active card of its pair, and would go before the standby";
  return status === "ACTIVE" || status === "STANDBY" ? partnerDown(card) : undefined;
}

/** The agent does not say plainly which cards are pairs, so any card of the same type in the shelf may be the partner. */
async function partnerDown({ plugin, status }: CardState): Promise<string | undefined> {
  const alike = (await pluginsIn(plugin)).filter(({ type, slot }) => type === plugin.type && slot !== plugin.slot);
  const statuses = await Promise.all(alike.map(async (other) => pluginStatusOf(other)));
  if (statuses.includes(status === "ACTIVE" ? "STANDBY" : "ACTIVE")) return undefined;
  const at = statuses.findIndex((other) => !working.includes(other));
  const down = alike[at];
  return down && `Its partner in ${slotLabel(down)} is ${statuses[at] ?? "silent"}, and could not carry the calls`;
}
