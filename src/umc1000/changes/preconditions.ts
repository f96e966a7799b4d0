import { Refusal } from "../../changes/change.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { textOf } from "../../snmp/value.ts";
import type { CardAbility, CardType } from "../protocol/card-types.ts";
import { checkPlace, slotLabel, type SlotPlace } from "../protocol/place.ts";
import { terminalColumns } from "../protocol/tables.ts";
import { cardTypeOf } from "../reads/card-types.ts";
import { atPlace } from "../reads/limits.ts";
import { findPlugin, type Plugin } from "../reads/plugins.ts";
import { statusOf } from "../reads/terminals.ts";

export function unmet(message: string, field?: string): Refusal {
  return new Refusal("PRECONDITION_FAILED", message, field);
}

export function invalid(field: string, problem: string): Refusal {
  return new Refusal("INVALID", `${field} ${problem}`, field);
}

function noSuchTerminal(terminal: number): Refusal {
  return new Refusal("NOT_FOUND", `The system has no terminal ${terminal}`, "terminal");
}

export async function requireTerminal(system: DeviceView, terminal: number): Promise<void> {
  checkPlace({ terminal });
  const status = await statusOf({ system, terminal });
  if (!status) throw noSuchTerminal(terminal);
  if (status === "UNREACHABLE") throw unmet(`Terminal ${terminal} is unreachable`, "terminal");
}

/** The system's database has an entry for a terminal whether or not it is installed, or can be reached. */
export async function requireTerminalEntry(system: DeviceView, terminal: number): Promise<void> {
  checkPlace({ terminal });
  const name = await readUncached(system, { object: terminalColumns.name, index: [terminal] });
  if (name === null) throw noSuchTerminal(terminal);
}

export async function requirePlugin(system: DeviceView, place: SlotPlace, field = "slot"): Promise<Plugin> {
  await atPlace(system, place, () => requireTerminal(system, place.terminal));
  const plugin = await findPlugin(system, place);
  if (!plugin) throw new Refusal("NOT_FOUND", `There is no card in slot ${slotLabel(place)}`, field);
  return plugin;
}

/** `what` completes "The card has no …". */
export function requireAbility(plugin: Plugin, ability: CardAbility | "bins", what: string): CardType {
  const type = cardTypeOf(plugin.system, plugin.type);
  if (type && (ability === "bins" ? type.family : type.can.includes(ability))) return type;
  throw unmet(`The card in slot ${slotLabel(plugin)} has no ${what}`, "slot");
}

export function requireExpected(expected: Buffer | null | undefined, found: Buffer | null): void {
  // The message leaves out what was found, which may be a credential.
  if (!expected || (found && expected.equals(found))) return;
  throw unmet(found ? "The record does not hold expectedData" : "There is no such record", "expectedData");
}

/** Refuses text that would not read back as it was given. */
export function requireStorable(field: string, text: string, min: number, max: number): void {
  if (text.length < min || text.length > max) throw invalid(field, `must have from ${min} to ${max} characters`);
  if (!/^[\x20-\x7e\xa0-\xff]*$/.test(text) || textOf(Buffer.from(text, "latin1")) !== text) {
    throw invalid(field, "must have only printable Latin-1 characters");
  }
}

export function requireOneOf(field: string, value: number | null | undefined, allowed: readonly number[]): void {
  if (value != null && !allowed.includes(value)) throw invalid(field, `must be one of ${allowed.join(", ")}`);
}

/** The code of an enum's value. `UNRECOGNIZED` has none: it is only ever read. */
export function codeOf(
  field: string,
  codes: Record<string, number>,
  name: string | null | undefined,
): number | undefined {
  if (name != null && !(name in codes)) throw invalid(field, `must be one of ${Object.keys(codes).join(", ")}`);
  return name == null ? undefined : codes[name];
}
