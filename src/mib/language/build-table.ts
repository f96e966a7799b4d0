import type { Oid } from "../../snmp/oid.ts";
import { indexOf, namesInIndex, type ObjectText } from "./build-index.ts";
import { Dispute, Flaw, orFlaw, type Flaws } from "./flaw.ts";
import { inIndex, type MibObject, type Table } from "./model.ts";
import { isRow } from "./parse-definition.ts";
import type { Resolver } from "./resolver.ts";

/** An object, with those that its module puts right below it. */
export interface Branch extends ObjectText {
  oid: Oid;
  below: Branch[];
}

/** A list of one, or of none. Some MIBs leave out the table or the row, and put the columns right below the other. */
export function buildTable(
  table: Branch | undefined,
  row: Branch | undefined,
  resolver: Resolver,
  flaws: Flaws,
): Table[] {
  const [outer, inner] = [(table ?? row) as Branch, (row ?? table) as Branch];
  const indexed = isRow(inner.definition) ? inner : outer;
  const [head, forgiven] = resolver.watch(() => ({
    named: resolver.named(outer),
    entry: resolver.named(inner),
    index: orFlaw(() => indexOf(indexed, resolver)),
  }));
  const { named, entry, index } = head;
  if (index instanceof Dispute) {
    for (const { definition } of [outer, ...inner.below]) flaws.add(index, definition.name.text);
    return [];
  }
  if (index instanceof Flaw) flaws.add(index, `the index of ${named.name}`);

  const built: Table = {
    ...named,
    name: table ? named.name : `${named.name}Table`,
    entry: row ? entry : { ...entry, name: `${entry.name}Entry` },
    index: index instanceof Flaw ? [] : index,
    lostIndex: index instanceof Flaw ? namesInIndex(indexed, resolver) : undefined,
    augments: index instanceof Flaw ? undefined : augmentedBy(indexed, resolver),
    columns: [],
    forgiven: forgiven || index instanceof Flaw || outer === inner || indexed !== inner,
  };
  built.columns = inner.below.flatMap((column) =>
    flaws.attempt(column.definition.name.text, () => Object.assign(buildObject(column, resolver), { table: built })),
  );
  nameApart(built);
  return built.columns.length > 0 ? [built] : [];
}

/** A scalar or a column. */
export function buildObject(branch: Branch, resolver: Resolver): MibObject {
  const { name } = branch.definition;
  if (isRow(branch.definition)) throw new Flaw(name, `${name.text} has an index, but is not the row of a table`);
  return resolver.object(branch);
}

function augmentedBy({ module, definition: { augments } }: Branch, resolver: Resolver): Oid | undefined {
  const oid = augments && orFlaw(() => resolver.oidNamed(module, augments));
  return oid instanceof Flaw ? undefined : oid;
}

/** A row holds its cells by name, but an index may name one object twice, or a namesake of a column. */
function nameApart(table: Table): void {
  const taken = new Set(table.columns.filter((column) => !inIndex(table, column)).map(({ name }) => name));
  for (const part of table.index) {
    const { name } = part;
    for (let count = 2; taken.has(part.name); count++) part.name = `${name}_${count}`;
    taken.add(part.name);
  }
}
