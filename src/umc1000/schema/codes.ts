import { defineEnum, type EnumRef } from "../../graphql/enums.ts";
import type { NameOf } from "../protocol/codes.ts";

/** An enum of a device's codes, with the value that stands for any newer one. */
export function defineCodes<Codes>(
  name: string,
  description: string,
  values: Record<keyof Codes & string, string>,
): EnumRef<NameOf<Codes>> {
  return defineEnum(name, description, { ...values, UNRECOGNIZED: "A code that this gateway does not know." });
}
