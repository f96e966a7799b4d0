import SchemaBuilder from "@pothos/core";
import RelayPlugin from "@pothos/plugin-relay";
import type { Context } from "./context.ts";
import { decodeId, encodeId } from "./global-id.ts";

export interface Types {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    /** Milliseconds since 1970. */
    DateTime: { Input: number; Output: number };
    /** A string is hex already. */
    Hex: { Input: Buffer; Output: Buffer | string };
    /** In decimal. */
    Counter64: { Input: string; Output: string };
    SafeInt: { Input: number; Output: number };
  };
}

export const builder = new SchemaBuilder<Types>({
  plugins: [RelayPlugin],
  defaultFieldNullability: false,
  relay: {
    encodeGlobalID: encodeId,
    decodeGlobalID: decodeId,
    nodesQueryOptions: false,
    nodeQueryOptions: {
      description: "Anything by its `id`. Null once it no longer exists.",
      args: { id: { description: "An `id` from an earlier answer." } },
    },
    nodeTypeOptions: { description: "Something that `node` can fetch again by its `id`." },
    idFieldOptions: { description: "Opaque, and unique in the whole gateway." },
    pageInfoTypeOptions: { description: "Where a page lies in its list." },
    hasNextPageFieldOptions: { description: "Whether more follows this page." },
    hasPreviousPageFieldOptions: { description: "Whether this page was asked for with `after`." },
    startCursorFieldOptions: { description: "The cursor of the page's first node." },
    endCursorFieldOptions: { description: "Pass it as `after` for the next page." },
  },
});

export type SchemaTypes = PothosSchemaTypes.ExtendDefaultTypes<Types>;
export type FieldBuilder<Parent> = PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Parent>;
export type InputBuilder = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, "InputObject">;
export type Ref<Parent> = PothosSchemaTypes.ObjectRef<SchemaTypes, Parent>;
