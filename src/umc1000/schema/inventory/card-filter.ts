import type { InputBuilder } from "../../../graphql/builder.ts";
import type { Field } from "../../../graphql/mutation.ts";
import type { PluginStatus } from "../../reads/plugins.ts";
import { PluginStatusRef } from "./plugin.ts";

type Optional<T> = Field<T | null | undefined>;
type Texts = "serialNumber" | "activeVersion" | "activeVersionBelow" | "standbyVersion";

const ASKED = "Each card that the other parts leave must be asked.";

/** The parts of a filter that say what a card is, and not where. */
export function cardFilterFields(t: InputBuilder): Record<Texts, Optional<string>> & {
  typeCodes: Optional<number[]>;
  typeNames: Optional<string[]>;
  statuses: Optional<PluginStatus[]>;
} {
  return {
    typeCodes: t.intList({ description: "Only these types, by `PluginType.code`." }),
    typeNames: t.stringList({ description: "Only these types, by `PluginType.name` in any case." }),
    statuses: t.field({ type: [PluginStatusRef], description: `Only cards in these states. ${ASKED}` }),
    serialNumber: t.string({ description: "Only the card with this serial number, in any case." }),
    activeVersion: t.string({ description: `Only cards that run this software, such as 9.1.11. ${ASKED}` }),
    activeVersionBelow: t.string({
      description: `Only cards that run older software. Compared number by number, so 9.2.0 is below 9.10.0. ${ASKED}`,
    }),
    standbyVersion: t.string({ description: `Only cards with this software in their standby banks. ${ASKED}` }),
  };
}
