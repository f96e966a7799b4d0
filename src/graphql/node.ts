import type { FieldMap } from "@pothos/core";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Inquiry } from "../fleet/read-context.ts";
import type { MaybePromise } from "../maybe-promise.ts";
import { builder, type FieldBuilder, type Ref } from "./builder.ts";
import { badId, nodeTypes } from "./global-id.ts";

interface NodeType<T> {
  description: string;
  fields(t: FieldBuilder<T>): FieldMap;
}

export function defineNode<T extends object>(
  ref: Ref<T>,
  type: NodeType<T> & { id(node: T): string; load(inquiry: Inquiry, id: string): MaybePromise<T | null> },
): void {
  nodeTypes.add(ref.name);
  // Pothos cannot see through a type that is still generic. The signature above is what keeps callers right.
  builder.node(ref as unknown as Ref<object>, {
    description: type.description,
    id: { description: "Opaque, and unique in the whole gateway.", resolve: (node) => type.id(node as T) },
    loadWithoutCache: (id, { inquiry }) => type.load(inquiry, id),
    fields: (t) => type.fields(t as unknown as FieldBuilder<T>),
  });
}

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
    load(inquiry, id) {
      const [, place, name = ""] = /^(\d+(?:-\d+)*)@(.+)$/s.exec(id) ?? [];
      const numbers = place?.split("-").map(Number);
      if (numbers?.length !== type.parts || numbers.some((number) => number > 0xff)) throw badId();
      const system = inquiry.system(name);
      return system && type.find(system, ...numbers);
    },
  });
}
