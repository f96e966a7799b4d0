import { builder } from "../../../graphql/builder.ts";
import { defineEvent } from "../../../graphql/event.ts";
import type { ProvisioningTable } from "../../events/kinds.ts";

defineEvent("SOFTWARE_MESSAGE", "The agent's software has reported on itself. It is known only from a trap.", (t) => ({
  text: t.exposeString("text", { description: "The message." }),
}));

const tables: Record<ProvisioningTable, string> = {
  settings: "The system's global settings, its clock included.",
  terminalInfo: "The names, numbers and serial ports of terminals.",
  pluginProvisioning: "The provisioning of cards.",
  alarmStrings: "The operator's names for alarm contacts.",
  tl1Interfaces: "The TL1 interfaces.",
  gr303Groups: "The GR-303 groups.",
  tr08Groups: "The TR-08 groups.",
  v5: "The V5 interfaces.",
  crossConnects: "The cross-connects.",
  atmProtectionGroups: "The ATM protection groups.",
  portProfiles: "The port profiles.",
  userSecurity: "The system's users.",
  genericDatabase: "The generic database.",
};

const TableRef = builder.enumType("ChangedProvisioning", {
  description: "A part of a system's provisioning.",
  values: Object.fromEntries(
    Object.entries(tables).map(([value, description]) => [
      value.replace(/[A-Z]/g, "_$&").toUpperCase(),
      { value, description },
    ]),
  ),
});

defineEvent(
  "PROVISIONING_CHANGED",
  "One or more records have been changed, by anyone. Query for what they hold.",
  (t) => ({
    table: t.field({ type: TableRef, description: "Which part of the provisioning.", resolve: ({ table }) => table }),
  }),
);
