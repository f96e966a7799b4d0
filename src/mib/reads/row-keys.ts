// Where to look for the row that a caller names. A bad key is refused here, before it can share a turn with good ones.
import { badInput } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { arcsOf } from "../../snmp/oid.ts";
import type { Table } from "../language/model.ts";
import { readingsOf } from "../protocol/index-readings.ts";
import { stylesFor } from "../protocol/index-styles.ts";
import { isIndex, spellingsOf, type Spelling } from "../protocol/row-index.ts";

/** An agent that is known to have dangerous objects is sent no index that its MIB does not foresee. */
function isDelicate(view: DeviceView, table: Table): boolean {
  return view.files.mibs.hazards.covers(table);
}

/** `index` has one string for each part. */
export function byIndex(view: DeviceView, table: Table, index: readonly string[]): Spelling[] {
  const spellings = spellingsOf(table, index);
  if (!isDelicate(view, table)) return spellings;
  return spellings.filter(({ style }) => style && stylesFor(table).usual.includes(style));
}

/** No error repeats the instance, which may be a credential. */
export function byInstance(view: DeviceView, table: Table, argument: string, instance: string): Spelling[] {
  const arcs = /^\.?\d{1,10}(\.\d{1,10}){0,127}$/.test(instance) ? arcsOf(instance.replace(/^\./, "")) : undefined;
  if (!arcs || !isIndex(table, arcs)) {
    throw badInput(argument, "must be numbers up to 4294967295 joined by dots, as a row of the table gives them");
  }
  const fits = (): boolean => stylesFor(table).usual.some((style) => readingsOf(table, arcs, style, () => true)[0]);
  if (isDelicate(view, table) && !fits()) throw badInput(argument, `does not fit the index of ${table.name}`);
  return [{ arcs }];
}
