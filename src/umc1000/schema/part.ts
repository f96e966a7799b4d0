import { orError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { Ref } from "../../graphql/builder.ts";
import type { Entity } from "../../graphql/entity.ts";
import { badId, idOfType } from "../../graphql/global-id.ts";
import { defineNode, type NodeType } from "../../graphql/node.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import { checkPlace } from "../protocol/place.ts";
import { findSystem } from "../reads/system.ts";

/** A node that is part of a UMC1000, where `parts` octets find it. */
export function definePart<T extends object>(
  ref: Ref<T>,
  type: NodeType<T> & {
    parts: number;
    place(node: T): [DeviceView, ...number[]];
    find(system: DeviceView, ...numbers: number[]): MaybePromise<T | null>;
    /** Makes it an entity. `placeKey` selects the system's name, and then the numbers of its place in order. */
    entity?: { placeKey?: string };
  },
): void {
  defineNode(ref, {
    ...type,
    id(node) {
      const [system, ...numbers] = type.place(node);
      return partId(system.name, numbers);
    },
    load({ reads }, id) {
      const { name, numbers } = partIn(id, type.parts);
      const system = findSystem(reads, name);
      return system && type.find(system, ...numbers);
    },
    entity: type.entity && partEntity(type.parts, type.entity.placeKey),
  });
}

function partEntity(parts: number, placeKey: string | undefined): Entity {
  const idOfPlace = (system: string, numbers: number[]): string => {
    const [terminal, shelf, slot] = numbers;
    checkPlace({ terminal, shelf, slot });
    return partId(system, numbers);
  };
  return {
    deviceIn: (id) => partIn(id, parts).name,
    naturalKey: placeKey ? { fields: placeKey, id: idOfPlace } : undefined,
  };
}

function partId(system: string, numbers: number[]): string {
  return `${numbers.join("-")}@${system}`;
}

/** What an id says, if it is that of a part of this type in one of the caller's systems. */
export function partNamedBy(
  reads: ReadContext,
  globalId: string,
  type: { name: string; parts: number },
): { system: DeviceView; numbers: number[] } | null {
  const id = idOfType(type.name, globalId);
  const named = id && orError(() => partIn(id, type.parts));
  if (!named || named instanceof Error) return null;
  const system = findSystem(reads, named.name);
  return system && { system, numbers: named.numbers };
}

/** The system's name and the octets in a part's id. */
function partIn(id: string, parts: number): { name: string; numbers: number[] } {
  const [, place, name = ""] = /^(\d+(?:-\d+)*)@(.+)$/s.exec(id) ?? [];
  const numbers = place?.split("-").map(Number);
  if (numbers?.length !== parts || numbers.some((number) => number > 0xff)) throw badId();
  return { name, numbers };
}
