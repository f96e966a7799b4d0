export interface Place {
  file: string;
  line: number;
}

export interface Warning extends Place {
  message: string;
}

export function textOfWarning(warning: Warning): string {
  return `${placeOf(warning)}: ${warning.message}`;
}

/** A mistake in a MIB. It is thrown through everything that hangs from it, and reported once. */
export class Flaw extends Error {
  constructor(
    readonly place: Place,
    message: string,
  ) {
    super(message);
  }
}

/** Two copies of a definition that disagree. Unlike a broken copy, it is not made good by a sound one. */
export class Dispute extends Flaw {}

/** A name that leads to no definition, as against a broken one. */
export class Unreached extends Flaw {}

export function placeOf({ file, line }: Place): string {
  return `${file}:${line}`;
}

export function orFlaw<T>(work: () => T): T | Flaw {
  try {
    return work();
  } catch (error) {
    if (error instanceof Flaw) return error;
    throw error;
  }
}

const MOST_FLAWS_IN_A_FILE = 200;
const MOST_NAMES_SHOWN = 5;

/** The flaws met while loading, and the definitions that each one cost. */
export class Flaws {
  private readonly files = new Map<string, Map<Flaw, Set<string>>>();

  add(flaw: Flaw, lost?: string): void {
    const flaws = this.files.get(flaw.place.file) ?? new Map<Flaw, Set<string>>();
    this.files.set(flaw.place.file, flaws);
    if (!flaws.has(flaw) && flaws.size <= MOST_FLAWS_IN_A_FILE) flaws.set(flaw, new Set());
    if (lost) flaws.get(flaw)?.add(lost);
  }

  addAll(other: Flaws): void {
    for (const [flaw, lost] of [...other.files.values()].flatMap((flaws) => [...flaws])) {
      this.add(flaw);
      for (const name of lost) this.add(flaw, name);
    }
  }

  /** What `work` gives, as a list of one. If it meets a flaw, that costs `name`, and the list is empty. */
  attempt<T>(name: string, work: () => T): T[] {
    const result = orFlaw(work);
    if (!(result instanceof Flaw)) return [result];
    this.add(result, name);
    return [];
  }

  get warnings(): Warning[] {
    return [...this.files.values()].flatMap((flaws) =>
      [...flaws]
        .map(([{ place, message }, lost], at) => ({
          file: place.file,
          line: place.line,
          message: at < MOST_FLAWS_IN_A_FILE ? message + leftOut([...lost]) : "Further mistakes are not listed",
        }))
        .sort((a, b) => a.line - b.line),
    );
  }
}

function leftOut(names: string[]): string {
  return names.length > 0 ? `. Left out: ${someOf(names)}` : "";
}

export function someOf(names: readonly string[]): string {
  const more = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : "";
  return names.slice(0, MOST_NAMES_SHOWN).join(", ") + more;
}
