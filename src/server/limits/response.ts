// How large a response may grow. Cycles such as terminals { system { terminals … multiply, and only execution can tell by how much.
import type { Limits } from "../../config/limits.ts";
import type { GatewayError } from "../../errors.ts";
import { allOf, type MaybePromise } from "../../maybe-promise.ts";
import { exceeded } from "./exceeded.ts";

/** A field that waits holds on to far more memory than one that has its value. */
type Measure = "objects" | "fields" | "waitingFields" | "listRows" | "errors" | "comparisons";

/** One execution's count of what it has produced. */
export class Tally {
  refusal: GatewayError | undefined;
  onRefusal = (): void => {};
  private readonly counts: Record<Measure, number> = {
    objects: 0,
    fields: 0,
    waitingFields: 0,
    listRows: 0,
    errors: 0,
    comparisons: 0,
  };

  constructor(private readonly limits: Limits) {}

  add(measure: Measure, count: number): void {
    if ((this.counts[measure] += count) > this.limits[measure]) this.refuse(measure);
  }

  addObject(fields: number): void {
    const { counts, limits } = this;
    if (++counts.objects > limits.objects) this.refuse("objects");
    if ((counts.fields += fields) > limits.fields) this.refuse("fields");
  }

  /** Lists that wait for one read are all made before any is part of the response, so each asks first. */
  addRows(count: number): void {
    this.add("listRows", count);
    if (this.refusal) throw this.refusal;
  }

  /** Puts a test to each item. Those that wait for a device count as waiting fields. */
  async testEach<T>(items: readonly T[], test: (item: T) => MaybePromise<boolean>): Promise<boolean[]> {
    let waiting = 0;
    const results = items.map((item) => {
      const result = !this.refusal && test(item);
      if (!(result instanceof Promise)) return result;
      waiting++;
      this.add("waitingFields", 1);
      return result;
    });
    try {
      const passed = await allOf(results);
      if (this.refusal) throw this.refusal;
      return passed;
    } finally {
      this.add("waitingFields", -waiting);
    }
  }

  private refuse(measure: Measure): void {
    if (this.refusal) return;
    const what = `${this.limits[measure]} ${measure.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`)}`;
    this.refusal = exceeded(
      measure,
      `The response would ${measure === "listRows" || measure === "comparisons" ? "take" : "have"} more than ${what}`,
    );
    this.onRefusal();
  }
}

/** In characters. A resolver goes through its arguments again for each object, so longer ones count as more fields. */
const ORDINARY_ARGUMENTS = 200;

/** In characters. An alias is printed for each object. */
const ORDINARY_NAME = 50;

/** How many fields one with this name and these arguments counts as. */
export function weightOf(name: string, args: object): number {
  return Math.ceil(name.length / ORDINARY_NAME) + Math.floor(Math.max(0, lengthOf(args) - ORDINARY_ARGUMENTS) / 4);
}

function lengthOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return 4 + value.length;
  const inner: unknown[] = typeof value === "object" && value ? Object.values(value) : [];
  return inner.reduce((sum: number, each) => sum + lengthOf(each), 4);
}
