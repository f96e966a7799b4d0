import type { GatewayError } from "../../errors.ts";
import type { CachedResource } from "../../fleet/cache/resource.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { UNTIL_RESTART } from "../../fleet/objects.ts";
import type { MibObject, Table } from "../language/model.ts";
import { hasValue } from "../protocol/cell.ts";
import { readInstances } from "../protocol/read.ts";

/** Whether the agent has a scalar. Old firmware lacks some. */
const presence: CachedResource<MibObject, boolean> = {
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
export async function walkRefusal(view: DeviceView, table: Table): Promise<GatewayError | undefined> {
  const { hazards, modules } = view.files.mibs;
  const refuse = (reason: string): GatewayError => {
    const typed = hazards.typedFieldFor(view.config.kind, table);
    const advice = `${typed ? `Use ${typed}, or fetch` : "Fetch"} a row by its index with ${table.entry.name}`;
    return view.error("NOT_SUPPORTED", `${table.name} cannot be listed: ${reason}. ${advice}`);
  };
  if (hazards.refusesGetNext(table)) return refuse("the agent serves it only by key");
  const backstops = hazards.backstopsOf(modules, table);
  if (!backstops) return undefined;
  for (const scalar of backstops) if (await view.read(presence, scalar)) return undefined;
  return refuse("a walk could run on into an object that is dangerous to read");
}
