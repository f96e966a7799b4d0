import { builder } from "../../graphql/builder.ts";
import { asDevice, DeviceRef } from "../../graphql/device.ts";
import { defineMutation } from "../../graphql/mutation.ts";
import { setObjects } from "../changes/set-objects.ts";
import type { AssignmentInput } from "../protocol/assignment.ts";

const ObjectValue = builder.inputRef<AssignmentInput>("ObjectValueInput").implement({
  description: "A new value for a scalar, or for one cell of a table.",
  fields: (t) => ({
    object: t.string({ required: true, description: "As the MIB spells it, such as `RFC1213-MIB::sysContact`." }),
    index: t.stringList({ description: "For a cell: each part of its row's index, written like a value." }),
    value: t.string({
      required: true,
      description:
        "A number, a label as the MIB spells it, text or an address. Plain octets are hex, or `text:` and then text. Bits are labels joined by commas.",
    }),
  }),
});

defineMutation(setObjects, {
  description:
    "Sets objects of a device's MIBs, all or none. To create a row, give its status column together with its other values.",
  input: (t) => ({ values: t.field({ type: [ObjectValue], required: true, description: "What to set." }) }),
  payload: (t) => ({
    device: t.field({
      type: DeviceRef,
      nullable: true,
      description: "The device, as it is after the change.",
      resolve: ({ view }) => asDevice(view),
    }),
  }),
});
