import { builder } from "../../graphql/builder.ts";
import { defineEvent } from "../../graphql/event.ts";
import { valueOf, type Cell } from "../protocol/cell.ts";
import { isWithheld, type TrapVariable } from "../protocol/trap.ts";

const READABLE =
  "The value as a person reads it: a date, an address, a scaled number, or the text in plain octets. Null if it has no such form.";

function textOf(cell: Cell): string | null {
  return valueOf(cell)?.toString() ?? null;
}

const IndexPartRef = builder.objectRef<[name: string, value: Cell, text?: Cell]>("TrapIndexPart").implement({
  description: "One part of the index of the row that a trap speaks of.",
  fields: (t) => ({
    name: t.string({ description: "Its name in the MIB.", resolve: ([name]) => name }),
    value: t.string({ nullable: true, description: "Its value, as text.", resolve: ([, cell]) => textOf(cell) }),
    text: t.string({ nullable: true, description: READABLE, resolve: ([, , text = null]) => textOf(text) }),
  }),
});

const VariableRef = builder.objectRef<TrapVariable>("TrapVariable").implement({
  description: "One value that a trap carries.",
  fields: (t) => ({
    name: t.exposeString("name", { nullable: true, description: "The object. Null if no MIB of the device has it." }),
    module: t.exposeString("module", { nullable: true, description: "The MIB module that defines the object." }),
    oid: t.exposeString("oid", { description: "The object's numeric name, by which to look up an unknown one." }),
    index: t.field({
      type: [IndexPartRef],
      description: "Which row it is of. Empty unless the object is a table's column.",
      resolve: ({ index, indexTexts }) =>
        Object.entries(index).map(([name, cell]): [string, Cell, Cell?] => [name, cell, indexTexts?.[name]]),
    }),
    value: t.string({
      nullable: true,
      description: "As text: a number in decimal, and plain octets in hex. Null if it is withheld.",
      resolve: (variable) => (isWithheld(variable) ? null : textOf(variable.value)),
    }),
    text: t.string({ nullable: true, description: READABLE, resolve: ({ text = null }) => textOf(text) }),
    label: t.exposeString("label", { nullable: true, description: "The MIB's name for the number, if it has one." }),
    withheld: t.boolean({ description: "Whether it is a credential, which no event keeps.", resolve: isWithheld }),
  }),
});

defineEvent("TRAP_RECEIVED", "A device other than a UMC1000 has sent a trap or an inform.", (t) => ({
  name: t.exposeString("name", { nullable: true, description: "The trap. Null if no MIB of the device has it." }),
  module: t.exposeString("module", { nullable: true, description: "The MIB module that defines the trap." }),
  description: t.string({
    nullable: true,
    description: "What the MIB says that the trap means.",
    resolve: ({ description }) => description || null,
  }),
  oid: t.exposeString("oid", { description: "The trap's numeric name, by which to look up an unknown one." }),
  variables: t.expose("variables", { type: [VariableRef], description: "The values that it carries." }),
}));
