import type { GraphQLResolveInfo as Info, ResponsePath } from "graphql";
import type { FieldPlan, Request, Shape } from "./plan.ts";
import type { Holder } from "./response-object.ts";

/** Where one value of the response goes. It is its own path, and the resolver's `info`, so that a field costs one object. */
export class Place implements Info, ResponsePath {
  /** Set once an error has made this null, or what holds it. */
  declare nulled: boolean;
  // Declared fields are set once. Defined ones would be set twice, for each of a response's values.
  declare readonly request: Request;
  declare readonly prev: Place | undefined;
  declare readonly holder: Holder;
  declare readonly at: number;
  declare readonly field: FieldPlan;
  declare readonly shape: Shape;

  constructor(request: Request, prev: Place | undefined, holder: Holder, at: number, field: FieldPlan, shape: Shape) {
    this.nulled = false;
    this.request = request;
    this.prev = prev;
    this.holder = holder;
    this.at = at;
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
  /** An item of a list has a shape inside its field's. */
  get key(): string | number {
    return this.shape === this.field.shape ? this.field.key.name : this.at;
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
    return this.request.schema;
  }
  get fragments(): Info["fragments"] {
    return this.request.fragments;
  }
  get rootValue(): unknown {
    return this.request.rootValue;
  }
  get operation(): Info["operation"] {
    return this.request.operation;
  }
  get variableValues(): Info["variableValues"] {
    return this.request.variableValues;
  }
}
