// GraphQL's execution, with graphql-js's results. Each value is written into its place as it arrives, so a field that
// waits costs no promise above it, and a response that passes a limit is dropped where it stands.
import { defaultTypeResolver, isObjectType, locatedError } from "graphql";
import type { GraphQLAbstractType, GraphQLError, GraphQLObjectType } from "graphql";
import { FieldError } from "../../graphql/field-error.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Tally } from "../limits/response.ts";
import { Place, type Holder } from "./place.ts";
import { turnsOf, type FieldPlan, type Postponed, type Request, type Selection, type Shape } from "./plan.ts";

/** An alias may be `__proto__`. V8 would make `Object.create(null)` a hash table, which is slow to fill and to print. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Fields {}
Object.setPrototypeOf(Fields.prototype, null);

export interface Result {
  errors?: (GraphQLError | FieldError)[];
  data: Holder | null;
}

/** Takes over an object that has deferred fields. `fillRest` runs its other fields. */
export type Deferrer = (
  postponed: Postponed,
  place: Place | undefined,
  holder: Holder,
  source: unknown,
  fillRest: () => void,
) => void;

export class Execution {
  data: Holder | null = new Fields() as Holder;
  private readonly failures: FieldError[] = [];
  private waiting = 0;
  private wake = (): void => {};

  constructor(
    private readonly request: Request,
    private readonly context: unknown,
    private readonly tally: Tally,
    /** For deferred fields, their object. That may have been sent already, so no null goes up to it. */
    private readonly top?: Place,
    private readonly defer?: Deferrer,
  ) {}

  run(): MaybePromise<Result> {
    // V8 puts a function that is written straight into a property in its old space, where it would keep the whole response.
    this.tally.onRefusal = this.end.bind(this);
    let done: MaybePromise<void> = undefined;
    for (const turn of turnsOf(this.request)) done = andThen(done, () => this.takeTurn(turn));
    return andThen(done, () => this.result());
  }

  /** Runs some fields of the object at the top. */
  runSelection(selection: Selection, source: unknown): MaybePromise<Result> {
    if (this.data) this.fillSelection(this.top, this.data, selection, source);
    return andThen(this.settled(), () => this.result());
  }

  private takeTurn(fields: FieldPlan[]): MaybePromise<void> {
    if (this.data) this.fill(undefined, this.data, fields, this.request.rootValue);
    return this.settled();
  }

  private settled(): MaybePromise<void> {
    if (this.data && this.waiting > 0) return new Promise((resolve) => (this.wake = resolve));
  }

  result(): Result {
    const { data, failures, tally } = this;
    if (tally.refusal) return { errors: [locatedError(tally.refusal, undefined)], data };
    return failures.length > 0 ? { errors: failures, data } : { data };
  }

  /** Gives up the whole of the data, without waiting for the devices. */
  end(): void {
    this.data = null;
    this.wake();
  }

  private fillSelection(
    parent: Place | undefined,
    holder: Holder,
    { fields, postponed }: Selection,
    source: unknown,
  ): void {
    if (postponed)
      this.defer?.(postponed, parent, holder, source, this.fill.bind(this, parent, holder, fields, source));
    else this.fill(parent, holder, fields, source);
  }

  private fill(parent: Place | undefined, holder: Holder, fields: FieldPlan[], source: unknown): void {
    for (const field of fields) {
      if (!this.data || parent?.nulled) return;
      const place = new Place(parent, holder, field.key, field, field.shape);
      try {
        this.put(place, field.resolve(source, this.context, place));
      } catch (error) {
        this.fail(place, error);
      }
    }
  }

  private put(place: Place, value: unknown): void {
    const { holder, key, shape } = place;
    if (value === null || value === undefined) {
      if (shape.required) throw new Error(`Cannot return null for non-nullable field ${nameOf(place)}.`);
      holder[key] = null;
    } else if (isPromise(value)) {
      // With a closure here, V8 would make a scope for it at every call.
      this.await(place, value, this.put.bind(this, place));
    } else if (typeof value === "object" && value instanceof Error) {
      throw value;
    } else if (shape.leaf) {
      holder[key] = shape.leaf.serialize(value) ?? refuse(`${nameOf(place)} has a value that its type cannot show.`);
    } else if (shape.object) {
      this.putObject(place, shape.object, value);
    } else if (shape.items) {
      this.putList(place, shape.items, value);
    } else if (shape.abstract) {
      this.putAbstract(place, shape.abstract, value);
    }
  }

  private putObject(place: Place, type: GraphQLObjectType, value: unknown): void {
    const selection = place.field.selectionOn(type);
    this.tally.addObject(selection.weight);
    this.fillSelection(place, (place.holder[place.key] = new Fields() as Holder), selection, value);
  }

  private putList(list: Place, shape: Shape, value: unknown): void {
    if (typeof value !== "object" || !(Symbol.iterator in (value as object))) refuse(`${nameOf(list)} is not a list.`);
    const holder = (list.holder[list.key] = []) as unknown as Holder;
    let at = 0;
    for (const item of value as Iterable<unknown>) {
      // A promise that nobody awaits would end the process if it failed.
      if ((!this.data || list.nulled) && !isPromise(item)) continue;
      const place = new Place(list, holder, at++, list.field, shape);
      try {
        this.put(place, item);
      } catch (error) {
        this.fail(place, error);
      }
    }
  }

  private putAbstract(place: Place, abstract: GraphQLAbstractType, value: unknown): void {
    const putAs = (name: unknown): void => {
      const type = place.schema.getType(String(name));
      if (isObjectType(type) && place.schema.isSubType(abstract, type)) this.putObject(place, type, value);
      else refuse(`${nameOf(place)} has a value that is no ${abstract.name}.`);
    };
    const name = (abstract.resolveType ?? defaultTypeResolver)(value, this.context, place, abstract);
    if (isPromise(name)) this.await(place, name, putAs);
    else putAs(name);
  }

  private await(place: Place, promise: PromiseLike<unknown>, next: (value: unknown) => void): void {
    // Keeps the fields in the document's order.
    place.holder[place.key] = null;
    this.waiting++;
    this.tally.add("waitingFields", 1);
    const settle = (outcome: unknown, failed = false): void => {
      this.tally.add("waitingFields", -1);
      try {
        if (failed) this.fail(place, outcome);
        else if (this.data && place.isWanted) next(outcome);
      } catch (error) {
        this.fail(place, error);
      }
      if (--this.waiting === 0) this.wake();
    };
    promise.then(settle, (error) => settle(error, true));
  }

  /** Puts null in the nearest place that allows it. */
  private fail(place: Place, error: unknown): void {
    if (!this.data || !place.isWanted) return;
    const failure = new FieldError(error, place);
    this.failures.push(failure);
    this.tally.add("errors", failure.weight);
    for (let at: Place | undefined = place; at && at !== this.top; at = at.prev) {
      at.nulled = true;
      if (!at.shape.required) return void (at.holder[at.key] = null);
    }
    this.end();
  }
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as { then?: unknown } | null)?.then === "function";
}

function nameOf({ parentType, fieldName }: Place): string {
  return `${parentType.name}.${fieldName}`;
}

function refuse(message: string): never {
  throw new Error(message);
}
