import type { z } from "zod";
import type { FamilyConfig } from "../../config/config.ts";
import { text } from "../../config/values.ts";
import { KIND } from "../kind.ts";
import { cardTypesSchema } from "./card-types.ts";

const deviceKeys = {
  layout: text.optional().describe("A file that names the values inside PM bins and other records."),
  cardTypes: cardTypesSchema.describe("Types of card for this device alone. They win over the file's own list."),
};

declare module "../../config/device.ts" {
  interface DeviceConfig {
    layout?: string;
    cardTypes: z.output<typeof cardTypesSchema>;
  }
}

declare module "../../config/config.ts" {
  interface Config {
    cardTypes: z.output<typeof cardTypesSchema>;
  }
}

export const config: FamilyConfig = {
  kind: KIND,
  title: "A UMC1000",
  deviceKeys,
  fileKeys: {
    cardTypes: cardTypesSchema.describe("Types of card that are newer than the built-in table, or that it has wrong."),
  },
  inherit: (device, file) => ({ cardTypes: [...file.cardTypes, ...device.cardTypes] }),
  resolvePaths: ({ layout }, resolve) => ({ layout: layout && resolve(layout) }),
};
