import { Flaw, placeOf, type Flaws } from "./flaw.ts";
import { objectsOf, withoutForgiven, type MibObject, type Module } from "./model.ts";
import type { ModuleText } from "./parse-modules.ts";

export interface Edition {
  module: Module;
  text: ModuleText;
}

/** Bundles carry old or trimmed copies of the standard modules. Ours is served instead, the same on every device. */
export function builtInEdition(ours: ModuleText, copy: ModuleText, flaws: Flaws): ModuleText {
  const flaw = new Flaw(copy.name, `The built-in ${ours.name.text} is used in place of this one`);
  for (const [name, definition] of copy.definitions) {
    if ("access" in definition && !ours.definitions.has(name)) flaws.add(flaw, name);
  }
  return ours;
}

export function where({ text }: Edition): string {
  return placeOf(text.name);
}

/** One list of files gives one edition of a module: the fuller of any two. */
export function fullerEdition(first: Edition, second: Edition, flaws: Flaws): Edition {
  const [kept, dropped] = fullerFirst(first, second);
  const objects = new Set(objectsOf(kept.module).map(({ name }) => name));
  const flaw = new Flaw(
    dropped.text.name,
    `The fuller ${kept.module.name} at ${where(kept)} is used in place of this one`,
  );
  if (sizeOf(kept.module) > sizeOf(dropped.module)) flaws.add(flaw);
  for (const { name } of objectsOf(dropped.module)) if (!objects.has(name)) flaws.add(flaw, name);
  const notifications = new Set(kept.module.notifications.map(({ name }) => name));
  for (const { name } of dropped.module.notifications) if (!notifications.has(name)) flaws.add(flaw, name);
  return kept;
}

/** Its objects and parts of indexes, their labels, and its notifications. */
export function sizeOf(module: Module): number {
  const valued = [...objectsOf(module), ...module.tables.flatMap(({ index }) => index)];
  return valued.reduce((sum, { syntax }) => sum + 1 + syntax.labels.size, module.notifications.length);
}

export function fullerFirst(first: Edition, second: Edition): [Edition, Edition] {
  const lead = (part: (module: Module) => Module): number => sizeOf(part(second.module)) - sizeOf(part(first.module));
  return (lead(withoutForgiven) || lead((module) => module)) > 0 ? [second, first] : [first, second];
}

/** Each object of `a` that `b` has too, with that of `b`. */
export function namesakes(a: Edition, b: Edition): [MibObject, MibObject][] {
  const others = new Map(objectsOf(b.module).map((object) => [object.name, object]));
  return objectsOf(a.module).flatMap((object): [MibObject, MibObject][] => {
    const other = others.get(object.name);
    return other ? [[object, other]] : [];
  });
}

export function shapeOf({ oid, syntax, table }: MibObject): string {
  return [oid, syntax.type, table?.index.map((part) => [part.syntax.type, part.implied])].join();
}
