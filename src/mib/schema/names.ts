const RESERVED_VALUES = ["true", "false", "null"];

/** A MIB's name as GraphQL allows it. Names that start with two underscores are GraphQL's own. */
function legal(name: string): string {
  if (/^[a-z]\w*$/i.test(name)) return name;
  return name
    .replace(/\W/g, "_")
    .replace(/^_+/, "_")
    .replace(/^(?=\d|$)/, "_");
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `Fore-Switch-MIB` is `foreSwitchMib`. */
export function camelCased(module: string): string {
  const words = module.split(/[^a-z\d]+/i).filter(Boolean);
  const [first = "", ...rest] = words.map((word) => (/[a-z]/.test(word) ? word : word.toLowerCase()));
  return first.replace(/^[A-Z]+/, (start) => start.toLowerCase()) + rest.map(capitalized).join("");
}

/** Gives out the names of one scope, each only once. Whoever comes second gets `_2` added. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  isFree(name: string): boolean {
    return !this.taken.has(legal(name));
  }

  /** The name also keeps those that add one of the `suffixes` to it. */
  claim(wanted: string, suffixes: readonly string[] = []): string {
    const base = legal(wanted);
    if (suffixes.length === 0 && this.taken.size < this.taken.add(base).size) return base;
    for (let count = 1; ; count++) {
      const name = count === 1 ? base : legal(`${base}_${count}`);
      const all = [name, ...suffixes.map((suffix) => name + suffix)];
      if (all.some((one) => this.taken.has(one))) continue;
      for (const one of all) this.taken.add(one);
      return name;
    }
  }

  /** Names the items. Those whose names need no change go first, so that no other can take them. */
  claimAll<T>(items: readonly T[], nameOf: (item: T) => string): Map<T, string> {
    const changed = (item: T): number => Number(legal(nameOf(item)) !== nameOf(item));
    return new Map(items.toSorted((a, b) => changed(a) - changed(b)).map((item) => [item, this.claim(nameOf(item))]));
  }
}

const spellings = new WeakMap<ReadonlyMap<string, number>, Map<string, number>>();

/** Editions that spell a label `a-b` and `a_b` share one enum value, as each would have it alone. */
export function labelKey(label: string, labels: ReadonlyMap<string, number>): string {
  const key = legal(label);
  if (key === label) return label;
  let counts = spellings.get(labels);
  if (!counts) {
    spellings.set(labels, (counts = new Map<string, number>()));
    for (const one of [...labels.keys()].map(legal)) counts.set(one, (counts.get(one) ?? 0) + 1);
  }
  return counts.get(key) === 1 ? key : label;
}

/** The enum value for each label of any of the editions. An earlier edition has the first choice of names. */
export function enumNames(editions: readonly (readonly string[])[]): Map<string, string> {
  const names = new Names(["UNRECOGNIZED"]);
  const values = new Map<string, string>();
  for (const labels of editions) {
    for (const suffix of ["", "_"]) {
      const added = labels.filter(
        (label) => !values.has(label) && RESERVED_VALUES.includes(label) === (suffix === "_"),
      );
      for (const [label, value] of names.claimAll(added, (label) => label + suffix)) values.set(label, value);
    }
  }
  return values;
}
