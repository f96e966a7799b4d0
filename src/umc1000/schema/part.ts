import type { DeviceView } from "../../fleet/device-view.ts";
import type { Ref } from "../../graphql/builder.ts";
import { badId } from "../../graphql/global-id.ts";
import { defineNode, type NodeType } from "../../graphql/node.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import { findSystem } from "../reads/system.ts";

/** A node that is part of a UMC1000, where `parts` octets find it. */
export function definePart<T extends object>(
  ref: Ref<T>,
  type: NodeType<T> & {
    parts: number;
    place(node: T): [DeviceView, ...number[]];
    find(system: DeviceView, ...numbers: number[]): MaybePromise<T | null>;
  },
): void {
  defineNode(ref, {
    ...type,
    id(node) {
      const [system, ...numbers] = type.place(node);
      return `${numbers.join("-")}@${system.name}`;
    },
    load({ reads }, id) {
      const { name, numbers } = partIn(id, type.parts);
      const system = findSystem(reads, name);
      return system && type.find(system, ...numbers);
    },
  });
}

/** The system's name and the octets in a part's id. */
export function partIn(id: string, parts: number): { name: string; numbers: number[] } {
  const [, place, name = ""] = /^(\d+(?:-\d+)*)@(.+)$/s.exec(id) ?? [];
  const numbers = place?.split("-").map(Number);
  if (numbers?.length !== parts || numbers.some((number) => number > 0xff)) throw badId();
  return { name, numbers };
}
