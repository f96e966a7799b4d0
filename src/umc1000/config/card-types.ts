import { z } from "zod";
import { choice, complain, listOf, unique, whole } from "../../config/values.ts";
import { builtInCardTypes, cardAbilities, familyDefaults, type CardType } from "../protocol/card-types.ts";
import { binTypes, cardFamilies, type BinType, type CardFamily } from "../protocol/commands/measurements.ts";

export const pluginTypeCode = whole(0, 0xffff);
export const binTypeName = choice(Object.keys(binTypes) as BinType[]);

const entry = z
  .strictObject({
    type: pluginTypeCode.describe("The card's `PluginType.code`."),
    family: choice(Object.keys(cardFamilies) as CardFamily[])
      .optional()
      .describe("It gives the other keys their defaults. Without it, those are the built-in table's."),
    ports: whole(1, 255).optional().describe("How many ports, circuits or IMA groups the card has."),
    circuits: whole(1, 255).optional().describe("How many telephone circuits it has, if not as many as ports."),
    bins: listOf(binTypeName).optional().describe("The types of PM bin that it keeps."),
    can: listOf(choice(cardAbilities)).optional().describe("What else it can be asked."),
  })
  .transform(({ type, family, ports, circuits, bins, can }, context): CardType & { type: number } => {
    const usual = family ? familyDefaults[family] : builtInCardTypes.get(type);
    if (bins?.length && !usual?.family) complain(context, ["bins"], "needs the card's family");
    // Clearing the attributes of group 0 would clear those of all ports.
    if (family === "ima" && can?.includes("pmAttributes")) {
      complain(context, ["can"], "must not have pmAttributes for an IMA card");
    }
    if (!usual && !ports) complain(context, [], "needs a family, or a number of ports");
    return {
      type,
      family: usual?.family,
      ports: ports ?? usual?.ports ?? 0,
      circuits: circuits ?? usual?.circuits,
      bins: bins ?? usual?.bins ?? [],
      can: can ?? usual?.can ?? [],
    };
  });

export const cardTypesSchema = z.array(entry).superRefine(unique("type")).default([]);
