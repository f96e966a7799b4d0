import { namesakes, type Edition } from "./editions.ts";
import type { MibObject, Syntax } from "./model.ts";

const widths: readonly Syntax["kind"][] = ["integer", "unsigned", "counter64"];

/** For the schema's types: where another edition sends a wider kind of number, the field must hold that too. */
export function widened(kept: Edition, other: Edition): Edition {
  const wider = new Map<MibObject | undefined, Syntax>();
  for (const [ours, { syntax }] of namesakes(kept, other)) {
    const width = widths.indexOf(ours.syntax.kind);
    if (ours.syntax.type !== syntax.type && width >= 0 && widths.indexOf(syntax.kind) > width) wider.set(ours, syntax);
  }
  if (wider.size === 0) return kept;
  const copies = new Map([...wider].map(([object, syntax]) => [object, { ...(object as MibObject), syntax }]));
  const widen = (object: MibObject): MibObject => copies.get(object) ?? object;
  const tables = kept.module.tables.map((table) => ({
    ...table,
    columns: table.columns.map(widen),
    index: table.index.map((part) => {
      const object = copies.get(part.object);
      return object ? { ...part, object, syntax: object.syntax } : part;
    }),
  }));
  return { ...kept, module: { ...kept.module, scalars: kept.module.scalars.map(widen), tables } };
}
