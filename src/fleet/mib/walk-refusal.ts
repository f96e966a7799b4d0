import type { GatewayError } from "../../errors.ts";
import type { MibObject, Table } from "../../mib/model.ts";
import { readInstances } from "../../mib/read.ts";
import { hasValue } from "../../mib/cell.ts";
import type { Subject } from "../cache/subject.ts";
import type { DeviceView } from "../device-view.ts";
import { UNTIL_RESTART } from "../objects.ts";
import type { DeviceMibs } from "./catalog.ts";
import { backstopsOf, refusesGetNext, typedFieldFor } from "./umc1000.ts";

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
