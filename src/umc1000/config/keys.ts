import type { z } from "zod";
import type { FamilyConfig } from "../../config/config.ts";
import { choice, complain, listOf, text, whole } from "../../config/values.ts";
import { KIND } from "../kind.ts";
import { binTypes, type BinType } from "../protocol/commands/measurements.ts";
import { cardTypesSchema } from "./card-types.ts";

/** The bins of ALL_15_MIN have no time to be kept by. */
const datedBinTypes = (Object.keys(binTypes) as BinType[]).filter((type) => type !== "ALL_15_MIN");

const deviceKeys = {
  layout: text.optional().describe("A file that names the values inside PM bins and other records."),
  cardTypes: cardTypesSchema.describe("Types of card for this device alone. They win over the file's own list."),
  collect: listOf(choice(datedBinTypes))
    .default([])
    .describe("The types of PM bin to collect into the database. None by default, since it is work for the device."),
  catchUpHours: whole(1, 744).default(8).describe("How far back to collect at the first start, and after an outage."),
};

declare module "../../config/device.ts" {
  interface DeviceConfig {
    layout?: string;
    collect: BinType[];
    catchUpHours: number;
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
  check({ devices, redis, database }, context) {
    devices.forEach(({ kind, collect }, at) => {
      if (collect.length === 0) return;
      const path = ["devices", at, "collect"];
      if (kind !== KIND) complain(context, path, "is only for a UMC1000");
      else if (redis && !database) complain(context, path, "needs database, since Redis alone keeps no history");
    });
  },
  resolvePaths: ({ layout }, resolve) => ({ layout: layout && resolve(layout) }),
};
