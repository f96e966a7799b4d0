import type { GraphQLResolveInfo as Info, ResponsePath } from "graphql";
import type { FieldPlan, Shape } from "./plan.ts";

/** An object or a list of the response. */
export type Holder = Record<string | number, unknown>;

/** Where one value of the response goes. It is its own path, and the resolver's `info`, so that a field costs one object. */
export class Place implements Info, ResponsePath {
  /** Set once an error has made this null, or what holds it. */
  declare nulled: boolean;
  // Declared fields are set once. Defined ones would be set twice, for each of a response's values.
  declare readonly prev: Place | undefined;
  declare readonly holder: Holder;
  declare readonly key: string | number;
  declare readonly field: FieldPlan;
  declare readonly shape: Shape;

  constructor(prev: Place | undefined, holder: Holder, key: string | number, field: FieldPlan, shape: Shape) {
    this.nulled = false;
    this.prev = prev;
    this.holder = holder;
    this.key = key;
    this.field = field;
    this.shape = shape;
  }

  /** Whether it is still part of the response. */
  get isWanted(): boolean {
    return !this.nulled && (this.prev?.isWanted ?? true);
  }

  get path(): ResponsePath {
    return this;
  }
  get typename(): string | undefined {
    return typeof this.key === "string" ? this.parentType.name : undefined;
  }
  get fieldName(): string {
    return this.field.definition.name;
  }
  get fieldNodes(): Info["fieldNodes"] {
    return this.field.nodes;
  }
  get returnType(): Info["returnType"] {
    return this.field.definition.type;
  }
  get parentType(): Info["parentType"] {
    return this.field.parentType;
  }
  get schema(): Info["schema"] {
    return this.field.request.schema;
  }
  get fragments(): Info["fragments"] {
    return this.field.request.fragments;
  }
  get rootValue(): unknown {
    return this.field.request.rootValue;
  }
  get operation(): Info["operation"] {
    return this.field.request.operation;
  }
  get variableValues(): Info["variableValues"] {
    return this.field.request.variableValues;
  }
}
