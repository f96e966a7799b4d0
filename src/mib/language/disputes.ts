import { agreedSyntax, spellIndexAlike } from "./agreement.ts";
import { namesakes, shapeOf, where, type Edition } from "./editions.ts";
import { Flaw, someOf, type Flaws } from "./flaw.ts";
import type { MibObject, Table } from "./model.ts";

/**
 * Editions that agree in their own text may still differ by the copies that they import. What they dispute is left out,
 * unless it is only the labels of an imported type: a later edition gives names to the spare numbers of an earlier one.
 */
export function withoutDisputes(kept: Edition, other: Edition, isFuller: boolean, flaws: Flaws): Edition {
  const { module, text } = kept;
  const disputed = namesakes(kept, other).filter(
    ([a, b]) => shapeOf(a) !== shapeOf(b) || !agreedSyntax(a.syntax, b.syntax),
  );
  const outranked = disputed.filter(
    ([a, b]) => isFuller && shapeOf(a) === shapeOf(b) && importsLabels(kept, a) && importsLabels(other, b),
  );
  const relabelled = new Set(outranked.map(([{ name }]) => name));
  if (relabelled.size > 0) {
    const message = `The fuller ${module.name} at ${where(kept)} gives other labels to ${someOf([...relabelled])}`;
    flaws.add(new Flaw(other.text.name, `${message}, and those are used. List only the device's own edition`));
  }

  const lost = new Set(disputed.map(([{ name }]) => name).filter((name) => !relabelled.has(name)));
  const hasOtherIndex = ({ name, index }: Table): boolean => {
    const rival = other.module.tables.find((table) => table.name === name)?.index;
    return index.some(({ syntax }, at) => {
      const theirs = rival?.[at]?.syntax;
      return !isFuller && theirs && !(agreedSyntax(syntax, theirs) && spellIndexAlike(syntax, theirs));
    });
  };
  const isLost = (object?: MibObject): boolean => object?.module === module.name && lost.has(object.name);
  const lostTables = module.tables.filter(
    (table) => hasOtherIndex(table) || table.index.some(({ object }) => isLost(object)),
  );
  const names = [...lost, ...lostTables.map(({ name }) => name)];
  if (names.length === 0) return kept;
  const problem = `${module.name} is also defined at ${where(other)}, and the two disagree about ${names[0]}`;
  const flaw = new Flaw(text.name, `${problem}. List only the device's own edition`);
  for (const name of names) flaws.add(flaw, name);

  const sound = (objects: MibObject[]): MibObject[] =>
    objects.filter((object) => !isLost(object) && !lostTables.some(({ oid }) => oid === object.table?.oid));
  const tables = module.tables.map((table) => ({ ...table, columns: sound(table.columns) }));
  return {
    text,
    module: {
      ...module,
      scalars: sound(module.scalars),
      tables: tables.filter(({ columns }) => columns.length > 0),
      notifications: module.notifications.map((one) => ({ ...one, variables: sound(one.variables) })),
    },
  };
}

function importsLabels({ text }: Edition, { name, syntax }: MibObject): boolean {
  const definition = text.definitions.get(name);
  const type = definition && "type" in definition ? definition.type : undefined;
  return syntax.labels.size > 0 && type !== undefined && !type.labels && text.imports.has(type.name.text);
}
