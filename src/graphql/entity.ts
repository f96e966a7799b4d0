// What a type declares so that another subgraph can refer to it. Only federation/ reads it.
import type { MaybePromise } from "../maybe-promise.ts";
import type { Context } from "./context.ts";

export interface Entity {
  /** The name of the device that holds what this id names. The id is the type's own, as `load` takes it. */
  deviceIn(id: string): string;
  /** A key besides `id`, made of what a partner's own records would hold. */
  naturalKey?: {
    /** As `@key` takes them. The first scalar is the device's name, and any others are numbers. */
    fields: string;
    id(device: string, numbers: number[]): string;
  };
}

export interface LoadableEntity extends Entity {
  load(context: Context, id: string): MaybePromise<object | null>;
}

/** By the name of the type. */
export const entities = new Map<string, LoadableEntity>();

/** For a type that stands for a whole device, and has its name as its id. */
export const namedEntity: Entity = { deviceIn: (name) => name, naturalKey: { fields: "name", id: (name) => name } };
