import { builder } from "../../../graphql/builder.ts";
import { defineEvent } from "../../../graphql/event.ts";
import type { ProvisioningTable } from "../../events/kinds.ts";
import { nameOf, softwareMessageTypes } from "../../protocol/codes.ts";
import { softwareMessageTime, softwareMessageType } from "../../protocol/traps.ts";
import { instantOf } from "../../protocol/wall-clock.ts";
import { decoded } from "../../reads/decoded.ts";
import { defineCodes } from "../codes.ts";
import { RecordChangeRef } from "./record-change.ts";

const MessageTypeRef = defineCodes<typeof softwareMessageTypes>("SoftwareMessageType", "A kind of software message.", {
  SYSTEM_ERROR: "The software has met an error.",
});

defineEvent("SOFTWARE_MESSAGE", "The agent's software has reported on itself. It is known only from a trap.", (t) => ({
  text: t.exposeString("text", { description: "The message." }),
  reportedAt: t.field({
    type: "DateTime",
    nullable: true,
    description: "By the system's own clock. Null if that was never set, or the time did not come with the message.",
    resolve: ({ view, time, at }) =>
      time === undefined
        ? null
        : instantOf(decoded(view, softwareMessageTime, Buffer.from(time, "hex")), view.config.timeZone, at),
  }),
  type: t.field({
    type: MessageTypeRef,
    nullable: true,
    description: "Its kind. Null if that did not come with the message.",
    resolve: ({ view, type }) =>
      type === undefined
        ? null
        : nameOf(softwareMessageTypes, decoded(view, softwareMessageType, Buffer.from(type, "hex")).type),
  }),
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
    changes: t.field({
      type: [RecordChangeRef],
      nullable: true,
      description:
        "Every change to that part since it was last looked at, oldest first. Null unless all of them are known, " +
        "as after a restart or a burst of changes: then take anything in it to have changed.",
      resolve: ({ view: system, changes }) => changes?.map((change) => ({ ...change, system })),
    }),
  }),
);
