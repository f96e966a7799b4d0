// A query with @defer. Its deferred fields start when they would without it, so they share reads with the others and
// cost the devices the same. Only the answer is cut up.
import { responsePathAsArray } from "graphql";
import type { Context } from "../../graphql/context.ts";
import type { FieldError } from "../../graphql/field-error.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { weightOf, type Tally } from "../limits/response.ts";
import { DeferPlanner } from "./defer-plan.ts";
import { Execution, type Deferrer, type Result } from "./execution.ts";
import type { Place } from "./place.ts";
import type { Arguments, Deferral, FieldPlan, Postponed, Request, Selection } from "./plan.ts";
import type { Holder } from "./response-object.ts";

/** An increment takes about as much time and memory as this many objects of a response. */
const OBJECTS_FOR_AN_INCREMENT = 8;

/** Data to merge into the object at `path`. Null if an error in a required field has cost all of it. */
export interface Increment extends Result {
  path: (string | number)[];
  label?: string;
  extensions?: object;
}

/** A deferred fragment on one object. */
interface Fragment {
  label: string | undefined;
  groups: Group[];
  nested: Fragment[];
}

/** The fields of one object that the same fragments ask for. The first group is all that is not deferred. */
interface Group {
  place: Place | undefined;
  /** The object that they belong to. */
  holder: Holder | undefined;
  fragments: Fragment[];
  execution: Execution;
  inner: Group[];
  result?: Result;
  caveats: FieldError[];
  /** Set once the group that holds its object has failed. */
  dropped: boolean;
  sent: boolean;
}

export class DeferredExecution {
  /** Called when there may be more to take. */
  onProgress = (): void => {};
  private running = 0;
  private readonly first: Group;
  private readonly groups = new Map<Holder | undefined, Group>();
  private readonly knownArguments = new Map<FieldPlan, Arguments>();
  private readonly fragments = new Map<Deferral, Map<Place | undefined, Fragment>>();
  /** Fragments that are still to be sent, and wait for no other. */
  private readonly open = new Set<Fragment>();
  /** Fragments that may have become ready. */
  private readonly touched = new Set<Fragment>();

  constructor(
    private readonly request: Request,
    private readonly context: Pick<Context, "caveats">,
    private readonly tally: Tally,
  ) {
    this.first = this.groupOf(undefined, undefined, []);
    tally.onRefusal = this.end.bind(this);
  }

  get isRunning(): boolean {
    return this.running > 0;
  }

  get hasNext(): boolean {
    return this.open.size > 0;
  }

  /** Settles when all that is not deferred is there. */
  start(): MaybePromise<void> {
    const root = new DeferPlanner(this.request, this.tally).root();
    this.tally.add("fields", this.first.execution.weightOf(root));
    return this.run(this.first, root, this.request.rootValue);
  }

  /** Takes the first part. If the deferred fields are all there too, it is the whole answer. */
  takeFirst(): Result {
    if (this.tally.refusal) return this.first.execution.result();
    this.sortCaveats();
    const { data } = this.first.result as Result;
    const later = [...this.groups.values()].filter((group) => group !== this.first && isWanted(group));
    const isWhole = later.every(({ result }) => result?.data);
    if (isWhole) {
      for (const { holder, result } of later) Object.assign(holder as Holder, result?.data?.values);
      this.open.clear();
    }
    const errors = [this.first, ...(isWhole ? later : [])].flatMap(errorsOf);
    return errors.length > 0 ? { errors, data } : { data };
  }

  /** Takes the fragments that have become ready. */
  takeNext(): Increment[] {
    if (this.tally.refusal) {
      this.open.clear();
      return [{ ...this.first.execution.result(), path: [] }];
    }
    this.sortCaveats();
    const increments: Increment[] = [];
    for (const fragment of this.touched) {
      this.touched.delete(fragment);
      if (!this.open.has(fragment)) continue;
      const groups = fragment.groups.filter(isWanted);
      if (groups.some(({ result }) => !result)) continue;
      this.open.delete(fragment);
      for (const group of groups) if (!group.sent) increments.push(incrementOf(fragment, group));
      for (const nested of fragment.nested) this.release(nested);
    }
    return increments;
  }

  private end(): void {
    this.first.execution.end();
    drop(this.first.inner);
    this.onProgress();
  }

  private groupOf(place: Place | undefined, holder: Holder | undefined, fragments: Fragment[]): Group {
    const defer: Deferrer = (...given) => this.defer(group, ...given);
    const execution = new Execution(this.request, this.context, this.tally, place, defer, this.knownArguments);
    const group: Group = { place, holder, fragments, execution, inner: [], caveats: [], dropped: false, sent: false };
    this.groups.set(execution.data?.values, group);
    for (const fragment of fragments) fragment.groups.push(group);
    return group;
  }

  private run(group: Group, selection: Selection, source: unknown): MaybePromise<void> {
    this.running++;
    return andThen(group.execution.runSelection(selection, source), (result) => {
      this.running--;
      group.result = result;
      if (!result.data) drop(group.inner);
      for (const fragment of group.fragments) this.touched.add(fragment);
      this.onProgress();
    });
  }

  private defer(outer: Group, ...[selection, place, holder, source, fillRest]: Parameters<Deferrer>): void {
    const { declared, groups } = selection.postponed as Postponed;
    for (const deferral of declared) this.declare(deferral, place);
    // What is not deferred is first in the device's queue.
    fillRest();
    const path = responsePathAsArray(place).join();
    for (const { deferrals, fields } of groups) {
      this.tally.add("objects", OBJECTS_FOR_AN_INCREMENT);
      // It prints its path and its label.
      this.tally.add(
        "fields",
        deferrals.reduce((sum, { label = "" }) => sum + weightOf(`${path}.${label}`, {}), 0),
      );
      if (!outer.execution.data || place?.isWanted === false) return;
      const group = this.groupOf(
        place,
        holder,
        deferrals.map((deferral) => this.fragmentOf(deferral, place)),
      );
      outer.inner.push(group);
      void this.run(group, { ...selection, fields, postponed: undefined }, source);
    }
  }

  private declare(deferral: Deferral, place: Place | undefined): void {
    this.tally.addObject(1);
    const fragment: Fragment = { label: deferral.label, groups: [], nested: [] };
    const byPlace = this.fragments.get(deferral) ?? new Map<Place | undefined, Fragment>();
    this.fragments.set(deferral, byPlace.set(place, fragment));
    if (deferral.parent) this.fragmentOf(deferral.parent, place).nested.push(fragment);
    else this.release(fragment);
  }

  /** It is on this object, or on one above. */
  private fragmentOf(deferral: Deferral, place: Place | undefined): Fragment {
    return this.fragments.get(deferral)?.get(place) ?? this.fragmentOf(deferral, (place as Place).prev);
  }

  private release(fragment: Fragment): void {
    this.open.add(fragment);
    this.touched.add(fragment);
  }

  /** A list that is short must come in the same part as the error that says so. */
  private sortCaveats(): void {
    const groupAt = (at?: Place): Group => (at ? (this.groups.get(at.holder) ?? groupAt(at.prev)) : this.first);
    for (const caveat of this.context.caveats.splice(0)) groupAt(caveat.info.path as Place).caveats.push(caveat);
  }
}

function isWanted({ dropped, place }: Group): boolean {
  return !dropped && (place?.isWanted ?? true);
}

function drop(groups: Group[]): void {
  for (const group of groups) {
    if (group.dropped) continue;
    group.dropped = true;
    group.execution.end();
    drop(group.inner);
  }
}

function errorsOf({ result, caveats }: Group): NonNullable<Result["errors"]> {
  return [...(result?.errors ?? []), ...(result?.data ? caveats : [])];
}

function incrementOf({ label }: Fragment, group: Group): Increment {
  group.sent = true;
  const errors = errorsOf(group);
  const { data } = group.result as Result;
  return { ...(errors.length > 0 && { errors }), data, path: responsePathAsArray(group.place), label };
}
