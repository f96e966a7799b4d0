import type { GatewayError } from "../../errors.ts";
import type { MibObject, Table } from "../language/model.ts";
import { readInstances } from "../protocol/read.ts";
import { hasValue } from "../protocol/cell.ts";
import type { Subject } from "../../fleet/cache/resource.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { UNTIL_RESTART } from "../../fleet/objects.ts";
import type { DeviceMibs } from "../catalog/catalog.ts";
import { backstopsOf, refusesGetNext, typedFieldFor } from "../catalog/hazards.ts";

/** Whether the agent has a scalar. Old firmware lacks some. */
const presence: Subject<MibObject, boolean> = {
  id: ({ oid }) => `present/${oid}`,
  topic: () => "firmware",
  provedBy: () => UNTIL_RESTART,
  lasts: (present) => present,
  batch: 64,
  async read({ link }, objects) {
    const cells = await readInstances(
      link,
      objects.map((object) => ({ object })),
    );
    return cells.map(hasValue);
  },
};

/** Why GETNEXT must stay out of this table, if it must. */
export async function walkRefusal(view: DeviceView, mibs: DeviceMibs, table: Table): Promise<GatewayError | undefined> {
  const refuse = (reason: string): GatewayError => {
    const typed = view.config.kind === "umc1000" && typedFieldFor(table);
    const advice = `${typed ? `Use ${typed}, or fetch` : "Fetch"} a row by its index with ${table.entry.name}`;
    return view.error("NOT_SUPPORTED", `${table.name} cannot be listed: ${reason}. ${advice}`);
  };
  if (refusesGetNext(table)) return refuse("the agent serves it only by key");
  const backstops = backstopsOf(mibs.modules, table);
  if (!backstops) return undefined;
  for (const scalar of backstops) if (await view.read(presence, scalar)) return undefined;
  return refuse("a walk could run on into an object that is dangerous to read");
}
