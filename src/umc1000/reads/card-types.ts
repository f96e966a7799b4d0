import type { DeviceView } from "../../fleet/device-view.ts";
import { builtInCardTypes, type CardAbility, type CardType } from "../protocol/card-types.ts";
import type { Plugin } from "./plugins.ts";

/** What cards of this plug-in type can be asked. Undefined for a type that neither we nor the configuration know. */
export function cardTypeOf(system: Pick<DeviceView, "config">, code: number): CardType | undefined {
  return system.config.cardTypes.findLast(({ type }) => type === code) ?? builtInCardTypes.get(code);
}

/** The card's type, if it has the ability. */
export function typeThatCan({ system, type }: Plugin, ability: CardAbility): CardType | undefined {
  const found = cardTypeOf(system, type);
  return found?.can.includes(ability) ? found : undefined;
}
