// GraphQL's execution, with graphql-js's results. Each value is written into its place as it arrives, so a field that
// waits costs no promise above it, and a response that passes a limit is dropped where it stands.
import { defaultTypeResolver, isObjectType, locatedError, OperationTypeNode } from "graphql";
import type { GraphQLAbstractType, GraphQLError } from "graphql";
import { GatewayError } from "../../errors.ts";
import { FieldError } from "../../graphql/field-error.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Tally } from "../limits/response.ts";
import { Place } from "./place.ts";
import type { Arguments, FieldPlan, Request, Selection, Shape } from "./plan.ts";
import { planOf } from "./planner.ts";
import { printItems } from "./print.ts";
import { LongList, ResponseObject, type Holder } from "./response-object.ts";

/** So many items of a list are printed while they are still in the processor's cache, and before they are collected. */
const PRINTED_TOGETHER = 128;

export interface Result {
  errors?: (GraphQLError | FieldError)[];
  data: ResponseObject | null;
}

/** Takes over an object that has deferred fields. `fillRest` runs its other fields. */
export type Deferrer = (
  selection: Selection,
  place: Place | undefined,
  holder: Holder,
  source: unknown,
  fillRest: () => void,
) => void;

export class Execution {
  data: ResponseObject | null = new ResponseObject([]);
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
    /** Of the fields that have variables. */
    private readonly knownArguments = new Map<FieldPlan, Arguments>(),
  ) {}

  run(): MaybePromise<Result> {
    // V8 puts a function that is written straight into a property in its old space, where it would keep the whole response.
    this.tally.onRefusal = this.end.bind(this);
    const root = planOf(this.request);
    this.tally.add("fields", this.weightOf(root));
    if (this.request.operation.operation !== OperationTypeNode.MUTATION) {
      return this.runSelection(root, this.request.rootValue);
    }
    let done: MaybePromise<void> = undefined;
    for (const field of root.fields) {
      done = andThen(done, () => this.fillTop({ ...root, fields: [field] }, this.request.rootValue));
    }
    return andThen(done, () => this.result());
  }

  /** Runs some fields of the object at the top. */
  runSelection(selection: Selection, source: unknown): MaybePromise<Result> {
    return andThen(this.fillTop(selection, source), () => this.result());
  }

  private fillTop(selection: Selection, source: unknown): MaybePromise<void> {
    if (!this.data) return undefined;
    this.data.keys = selection.keys;
    this.fillSelection(this.top, this.data.values, selection, source);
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

  private fillSelection(parent: Place | undefined, holder: Holder, selection: Selection, source: unknown): void {
    const { fields, postponed } = selection;
    if (postponed)
      this.defer?.(selection, parent, holder, source, this.fill.bind(this, parent, holder, fields, source));
    else this.fill(parent, holder, fields, source);
  }

  private fill(parent: Place | undefined, holder: Holder, fields: FieldPlan[], source: unknown): void {
    for (const field of fields) {
      if (!this.data || parent?.nulled) return;
      const place = new Place(this.request, parent, holder, field.at, field, field.shape);
      try {
        const { values } = field.fixedArguments ?? this.argumentsOf(field);
        this.put(place, values instanceof GatewayError ? values : field.resolve(source, values, this.context, place));
      } catch (error) {
        this.fail(place, error);
      }
    }
  }

  /** What an object with these fields counts for under `limits.fields`. */
  weightOf({ weight, varying }: Selection): number {
    let sum = weight;
    for (const field of varying) sum += this.argumentsOf(field).weight;
    return sum;
  }

  private argumentsOf(field: FieldPlan): Arguments {
    let known = this.knownArguments.get(field);
    if (!known) this.knownArguments.set(field, (known = field.argumentsWith(this.request.variableValues)));
    return known;
  }

  private put(place: Place, value: unknown): void {
    const { holder, at, shape } = place;
    if (value === null || value === undefined) {
      if (shape.required) throw new Error(`Cannot return null for non-nullable field ${nameOf(place)}.`);
      holder[at] = null;
    } else if (isPromise(value)) {
      // With a closure here, V8 would make a scope for it at every call.
      this.await(place, value, this.put.bind(this, place));
    } else if (typeof value === "object" && value instanceof Error) {
      throw value;
    } else if (shape.leaf) {
      holder[at] = shape.leaf.serialize(value) ?? refuse(`${nameOf(place)} has a value that its type cannot show.`);
    } else if (shape.object) {
      this.putObject(place, place.field.selectionOn(shape.object), value);
    } else if (shape.items) {
      this.putList(place, shape.items, value);
    } else if (shape.abstract) {
      this.putAbstract(place, shape.abstract, value);
    }
  }

  private putObject(place: Place, selection: Selection, value: unknown): void {
    this.tally.addObject(this.weightOf(selection));
    const object = (place.holder[place.at] = new ResponseObject(selection.keys));
    this.fillSelection(place, object.values, selection, value);
  }

  private putList(list: Place, shape: Shape, value: unknown): void {
    if (typeof value !== "object" || !(Symbol.iterator in (value as object))) refuse(`${nameOf(list)} is not a list.`);
    const holder: Holder = (list.holder[list.at] = []);
    const { waiting } = this;
    let long: LongList | undefined;
    let at = 0;
    for (const item of value as Iterable<unknown>) {
      // A promise that nobody awaits would end the process if it failed.
      if ((!this.data || list.nulled) && !isPromise(item)) continue;
      const place = new Place(this.request, list, holder, at++, list.field, shape);
      try {
        this.put(place, item);
      } catch (error) {
        this.fail(place, error);
      }
      // Nothing can change an item of which no field waits or is deferred.
      if (at % PRINTED_TOGETHER === 0 && this.waiting === waiting && !this.defer && !list.nulled) {
        printItems((list.holder[list.at] = long ??= new LongList(holder)));
      }
    }
  }

  private putAbstract(place: Place, abstract: GraphQLAbstractType, value: unknown): void {
    const putAs = (name: unknown): void => {
      const type = place.schema.getType(String(name));
      if (!isObjectType(type) || !place.schema.isSubType(abstract, type)) {
        refuse(`${nameOf(place)} has a value that is no ${abstract.name}.`);
      }
      this.putObject(place, place.field.selectionOnSubtype(type), value);
    };
    const name = (abstract.resolveType ?? defaultTypeResolver)(value, this.context, place, abstract);
    if (isPromise(name)) this.await(place, name, putAs);
    else putAs(name);
  }

  private await(place: Place, promise: PromiseLike<unknown>, next: (value: unknown) => void): void {
    // V8 would make a list with long gaps a hash table.
    place.holder[place.at] = null;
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
    for (let outer: Place | undefined = place; outer && outer !== this.top; outer = outer.prev) {
      outer.nulled = true;
      if (!outer.shape.required) return void (outer.holder[outer.at] = null);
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
