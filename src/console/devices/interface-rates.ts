import type { InterfacesQuery } from "../api/operations.generated.ts";
import { rateBetween } from "../widgets/rates.ts";

type IfMib = NonNullable<NonNullable<InterfacesQuery["device"]>["ifMib"]>;
export type Interface = NonNullable<IfMib["ifTable"]>["nodes"][number] &
  NonNullable<IfMib["ifXTable"]>["edges"][number]["node"];

const COUNTER32 = 2 ** 32;

/** Each row of ifTable, with its extension if the agent has one. */
export function interfacesIn({ device }: InterfacesQuery): Interface[] {
  const extensions = new Map(device?.ifMib?.ifXTable?.edges.map(({ node }) => [node.ifIndex, node]));
  return device?.ifMib?.ifTable?.nodes.map((row) => ({ ...extensions.get(row.ifIndex), ...row })) ?? [];
}

/** In bits a second. ifSpeed stops at 4.29 Gbit/s. */
export function speedOf({ ifSpeed, ifHighSpeed }: Interface): number | undefined {
  return (ifSpeed && ifSpeed < COUNTER32 - 1 ? ifSpeed : (ifHighSpeed ?? 0) * 1e6) || undefined;
}

/** Null where the two readings cannot tell. */
export function bitsPerSecond(before: Interface, after: Interface, seconds: number, way: "In" | "Out"): number | null {
  if (before.ifCounterDiscontinuityTime !== after.ifCounterDiscontinuityTime) return null;
  const [wide, narrow] = [`ifHC${way}Octets`, `if${way}Octets`] as const;
  const speed = speedOf(after);
  // A 32-bit counter may wrap unseen on a fast link, and on one of unknown speed a wrap is like a reset.
  const mayWrapUnseen = ((speed ?? 0) / 8) * seconds >= COUNTER32;
  if (after[wide] == null && mayWrapUnseen) return null;
  const octets =
    after[wide] == null
      ? rateBetween(before[narrow], after[narrow], seconds, speed && COUNTER32)
      : rateBetween(before[wide], after[wide], seconds);
  if (octets === null) return null;
  // What looked like a wrap was a reset, if the link could not have carried it.
  const hasWrapped = after[wide] == null && (after[narrow] ?? 0) < (before[narrow] ?? 0);
  return hasWrapped && octets * 8 > (speed ?? 0) ? null : octets * 8;
}
