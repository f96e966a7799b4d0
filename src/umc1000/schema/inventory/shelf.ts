import { builder } from "../../../graphql/builder.ts";
import { andThen } from "../../../maybe-promise.ts";
import { shelfTypeNames } from "../../protocol/type-names.ts";
import { findShelf, shelfLabel, shelfTypeOf, shelvesOf } from "../../reads/shelves.ts";
import { definePart } from "../part.ts";
import { SHELF_RANGE } from "../ranges.ts";
import { ShelfRef, TerminalRef } from "../refs.ts";

export const ShelfTypeRef = builder.objectRef<{ code: number }>("ShelfType").implement({
  description: "A model of shelf.",
  fields: (t) => ({
    code: t.exposeInt("code", { description: "The system's number for it. 0 is an old or unrecognized shelf." }),
    name: t.string({
      nullable: true,
      description: "Such as CBA-120. Null for a model newer than this gateway.",
      resolve: ({ code }) => shelfTypeNames[code],
    }),
  }),
});

const labels = {
  serialNumber: "Its serial number",
  assemblyNumber: "The maker's part number",
  cleiCode: "Its Common Language equipment code",
  hardwareVersion: "The version and revision of its hardware, such as 5D",
};

definePart(ShelfRef, {
  description: "A cage of up to 26 slots.",
  parts: 2,
  place: ({ system, terminal, shelf }) => [system, terminal, shelf],
  find: (system, terminal, shelf) => findShelf({ system, terminal, shelf }),
  entity: { placeKey: "terminal { system { name } number } number" },
  fields: (t) => ({
    terminal: t.field({ type: TerminalRef, description: "The terminal that it is in.", resolve: (shelf) => shelf }),
    number: t.exposeInt("shelf", { description: "From 1, and on most systems up to 8. Numbers may have gaps." }),
    type: t.field({
      type: ShelfTypeRef,
      description: "Its model.",
      resolve: (shelf) => andThen(shelfTypeOf(shelf), (code) => ({ code })),
    }),
    ...Object.fromEntries(
      Object.entries(labels).map(([field, description]) => [
        field,
        t.string({
          nullable: true,
          description: `${description}. Null on a shelf too old to say.`,
          resolve: (shelf) => shelfLabel(shelf, field as keyof typeof labels),
        }),
      ]),
    ),
  }),
});

builder.objectFields(TerminalRef, (t) => ({
  shelf: t.field({
    type: ShelfRef,
    nullable: true,
    description: "One shelf. Null if the terminal has none of that number.",
    args: { number: t.arg.int({ required: true, description: SHELF_RANGE }) },
    resolve: ({ system, terminal }, { number }) => findShelf({ system, terminal, shelf: number }),
  }),
  shelves: t.field({ type: [ShelfRef], nullable: true, description: "Its shelves, by number.", resolve: shelvesOf }),
}));
