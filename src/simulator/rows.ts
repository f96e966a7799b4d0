import { compareArcs } from "../snmp/oid.ts";

type Index = readonly number[];

/** The position of the first item whose index is above `index`, in items sorted by index. */
export function firstAbove<T>(items: readonly T[], indexOf: (item: T) => Index, index: Index): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareArcs(indexOf(items[middle] as T), index) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A table's rows in the order of their index. The agent serves only those that `isShown` lets through. */
export class Rows<Row> {
  all: Row[] = [];

  constructor(
    readonly indexOf: (row: Row) => Index,
    private readonly isShown: (row: Row) => boolean = () => true,
  ) {}

  get shown(): Row[] {
    return this.all.filter(this.isShown);
  }

  /** Shown or not. */
  find(index: Index): Row | undefined {
    const row = this.all[firstAbove(this.all, this.indexOf, index) - 1];
    return row !== undefined && compareArcs(this.indexOf(row), index) === 0 ? row : undefined;
  }

  get(index: Index): Row | undefined {
    const row = this.find(index);
    return row !== undefined && this.isShown(row) ? row : undefined;
  }

  after(index: Index): Row | undefined {
    for (let at = firstAbove(this.all, this.indexOf, index); at < this.all.length; at++) {
      const row = this.all[at] as Row;
      if (this.isShown(row)) return row;
    }
    return undefined;
  }

  /** Adds the row, or replaces the one with its index. */
  put(row: Row): Row {
    const index = this.indexOf(row);
    const replaced = this.find(index) === undefined ? 0 : 1;
    this.all.splice(firstAbove(this.all, this.indexOf, index) - replaced, replaced, row);
    return row;
  }

  /** Gives the rows that it took out. */
  remove(unwanted: (row: Row) => boolean): Row[] {
    const removed = this.all.filter(unwanted);
    this.all = this.all.filter((row) => !unwanted(row));
    return removed;
  }

  /** Call this after changing a row's index. */
  sort(): void {
    this.all.sort((a, b) => compareArcs(this.indexOf(a), this.indexOf(b)));
  }
}
