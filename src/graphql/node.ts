import type { FieldMap } from "@pothos/core";
import type { MaybePromise } from "../maybe-promise.ts";
import { builder, type FieldBuilder, type Ref } from "./builder.ts";
import type { Context } from "./context.ts";
import { entities, type Entity } from "./entity.ts";
import { nodeTypes } from "./global-id.ts";

export interface NodeType<T> {
  description: string;
  fields(t: FieldBuilder<T>): FieldMap;
}

export function defineNode<T extends object>(
  ref: Ref<T>,
  type: NodeType<T> & {
    id(node: T): string;
    load(context: Context, id: string): MaybePromise<T | null>;
    /** Lets other subgraphs refer to it. */
    entity?: Entity;
  },
): void {
  nodeTypes.add(ref.name);
  if (type.entity) entities.set(ref.name, { ...type.entity, load: (context, id) => type.load(context, id) });
  // Pothos cannot see through a type that is still generic. The signature above is what keeps callers right.
  builder.node(ref as unknown as Ref<object>, {
    description: type.description,
    id: { description: "Opaque, and unique in the whole gateway.", resolve: (node) => type.id(node as T) },
    loadWithoutCache: (id, context) => type.load(context, id),
    fields: (t) => type.fields(t as unknown as FieldBuilder<T>),
  });
}
