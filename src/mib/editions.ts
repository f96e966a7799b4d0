import { SetupError } from "../errors.ts";
import { Flaw, type Flaws, type Place } from "./flaw.ts";
import { objectsOf, type MibObject, type Module } from "./model.ts";
import type { ModuleText } from "./parse-modules.ts";

export interface Edition {
  module: Module;
  place: Place;
}

/** Bundles carry old or trimmed copies of the standard modules. Ours is served instead, the same on every device. */
export function builtInEdition(ours: ModuleText, copy: ModuleText, flaws: Flaws): ModuleText {
  const flaw = new Flaw(copy.name, `The built-in ${ours.name.text} is used in place of this one`);
  for (const [name, definition] of copy.definitions) {
    if ("access" in definition && !ours.definitions.has(name)) flaws.add(flaw, name);
  }
  return ours;
}

/**
 * A module's name is one field of the schema, so all devices share one edition of it: the fuller of any two. Where they
 * contradict each other, either would give wrong answers for some device, and the operator must choose.
 */
export function fullerEdition(first: Edition, second: Edition, flaws: Flaws): Edition {
  const [kept, dropped] = sizeOf(second.module) > sizeOf(first.module) ? [second, first] : [first, second];
  const objects = new Map(objectsOf(kept.module).map((object) => [object.name, object]));
  const where = ({ place }: Edition): string => `${place.file}:${place.line}`;
  const flaw = new Flaw(dropped.place, `The fuller ${kept.module.name} at ${where(kept)} is used in place of this one`);
  if (sizeOf(kept.module) > sizeOf(dropped.module)) flaws.add(flaw);

  for (const object of objectsOf(dropped.module)) {
    const other = objects.get(object.name);
    if (!other) flaws.add(flaw, object.name);
    else if (contradicts(object, other)) {
      throw new SetupError(
        `${where(second)}: ${kept.module.name} is also defined at ${where(first)}, and the two disagree about ` +
          `${object.name}. List only one of them, or give one module another name`,
      );
    }
  }
  const notifications = new Set(kept.module.notifications.map(({ name }) => name));
  for (const { name } of dropped.module.notifications) if (!notifications.has(name)) flaws.add(flaw, name);
  return kept;
}

/** Its objects and parts of indexes, their labels, and its notifications. */
export function sizeOf(module: Module): number {
  const valued = [...objectsOf(module), ...module.tables.flatMap(({ index }) => index)];
  return valued.reduce((sum, { syntax }) => sum + 1 + syntax.labels.size, module.notifications.length);
}

function contradicts(a: MibObject, b: MibObject): boolean {
  const shape = ({ oid, syntax, table }: MibObject): string =>
    [oid, syntax.type, table?.index.map((part) => [part.syntax.type, part.implied])].join();
  const numbers = new Set(b.syntax.labels.values());
  const relabelled = [...a.syntax.labels].some(([label, number]) =>
    b.syntax.labels.has(label) ? b.syntax.labels.get(label) !== number : numbers.has(number),
  );
  return shape(a) !== shape(b) || relabelled;
}
