// A module is one type in the schema, but each device has its own edition of it. Objects meet by name alone: a field
// gives its type, and everything else comes from the device's edition.
import { fitted, looksAlike, written } from "./fit.ts";
import { storedColumns, withoutForgiven, type MibObject, type Module, type Syntax, type Table } from "./model.ts";

/** What has a field of its own: a scalar, a column or a part of an index. */
export interface Member {
  name: string;
  description: string;
  syntax: Syntax;
  /** A bare type in an index has none. */
  object?: MibObject;
}

/** One edition, as it is read for the schema's fields. */
export interface FittedModule {
  /** By `memberKey`. */
  members: Map<string, Member>;
  tables: Map<string, Table>;
  /** By `memberKey`, the names of the members that their field's type cannot show. */
  misfits: Map<string, string>;
  /** The names of the members that their field shows in another form than their own. */
  recast: Set<string>;
}

export function memberKey({ name }: { name: string }, table?: Table): string {
  return table ? `${table.name}.${name}` : name;
}

/** A table with no readable column cannot show which rows it has. */
export function readableTables({ tables }: Module): Table[] {
  return tables.filter(({ columns }) => columns.some(({ readable }) => readable));
}

export function scalarMembers({ scalars }: Module): Member[] {
  return scalars.filter(({ readable }) => readable).map(memberOf);
}

/** The parts of the index come first. */
export function rowMembers(table: Table): Member[] {
  const keys = table.index.map(({ name, syntax, object }): Member => {
    return { name, syntax, object, description: object?.description ?? "A part of the row's index." };
  });
  return [...keys, ...storedColumns(table).map(memberOf)];
}

function memberOf(object: MibObject): Member {
  return { name: object.name, description: object.description, syntax: object.syntax, object };
}

function membersOf(module: Module): [key: string, member: Member][] {
  const keyed = (members: Member[], table?: Table): [string, Member][] =>
    members.map((member) => [memberKey(member, table), member]);
  return [...keyed(scalarMembers(module)), ...readableTables(module).flatMap((one) => keyed(rowMembers(one), one))];
}

/** Every object and part of an index, whether it has a field or not. */
function syntaxesOf({ scalars, tables }: Module): [key: string, syntax: Syntax][] {
  const keyed = (items: { name: string; syntax: Syntax }[], table?: Table): [string, Syntax][] =>
    items.map((item) => [memberKey(item, table), item.syntax]);
  return [...keyed(scalars), ...tables.flatMap((table) => keyed([...table.columns, ...table.index], table))];
}

/** What all the editions of a module have between them. The first to have a member or a table gives it its type. */
export class Outline {
  /** The one whose names come first. */
  readonly first: Module;
  readonly editions: readonly Module[];
  private readonly syntaxes = new Map<string, [field: Syntax, ...others: Syntax[]]>();
  /** The first edition's. They give the form of what has no field, such as a write-only object. */
  private firstSyntaxes: Map<string, Syntax> | undefined;
  private readonly writtenTables = new Map<Table, Table>();

  /** The schema takes its names and types from `first`, and adds what only the `others` have. */
  constructor(
    /** What a device's `fitted` modules go by. */
    readonly key: string,
    first: Module,
    others: readonly Module[] = [],
  ) {
    this.first = withoutForgiven(first);
    const renamed = others.map((edition) => this.withFirstNames(edition));
    this.editions = [...new Set([this.first, ...renamed.map(withoutForgiven), first, ...renamed, ...others])];
    for (const [key, { syntax }] of this.editions.flatMap(membersOf)) {
      const known = this.syntaxes.get(key);
      if (known) known.push(syntax);
      else this.syntaxes.set(key, [syntax]);
    }
  }

  /** The syntaxes by which a member's field is read, edition by edition. */
  syntaxesOf(key: string): readonly Syntax[] {
    const all = this.syntaxes.get(key);
    return all?.[1] ? all.flatMap((own) => fitted(all[0], own) ?? []) : (all ?? []);
  }

  /** A member's syntaxes as the editions themselves have them, its field's first. */
  ownSyntaxesOf(key: string): readonly Syntax[] {
    return this.syntaxes.get(key) ?? [];
  }

  /** An object of any edition, for a change or a trap. */
  asWritten(object: MibObject): MibObject {
    const own = object.table;
    const first = own && this.firstOf(own);
    const rewrite = <T extends { name: string; syntax: Syntax }>(item: T): T => {
      const key = memberKey(item, first);
      const field =
        this.syntaxes.get(key)?.[0] ?? (this.firstSyntaxes ??= new Map(syntaxesOf(this.first))).get(key) ?? item.syntax;
      return { ...item, syntax: written(field, item.syntax) };
    };
    if (!own) return rewrite(object);
    // The columns of one change must share their table, or the agent is asked once for each how it spells an index.
    const table = this.writtenTables.get(own) ?? { ...own, index: own.index.map(rewrite) };
    this.writtenTables.set(own, table);
    return { ...rewrite(object), table };
  }

  /** The first edition's table, if this is the same under another name: its OID and a column show that. */
  private firstOf(table: Table): Table {
    const { tables } = this.first;
    if (tables.some(({ name }) => name === table.name)) return table;
    const isOwn = (column: MibObject): boolean => table.columns.some(({ name }) => name === column.name);
    return tables.find(({ oid, columns }) => oid === table.oid && columns.some(isOwn)) ?? table;
  }

  private withFirstNames(edition: Module): Module {
    const taken = new Set(edition.tables.map(({ name }) => name));
    const tables = edition.tables.map((table) => {
      const { name } = this.firstOf(table);
      return taken.has(name) ? table : { ...table, name };
    });
    return tables.every((table, at) => table === edition.tables[at]) ? edition : { ...edition, tables };
  }

  fit(own: Module): FittedModule {
    // A table that another edition has renamed answers to both names.
    const edition = { ...own, tables: [...new Set([...this.withFirstNames(own).tables, ...own.tables])] };
    const recast = new Set<string>();
    const misfits = new Map<string, string>();
    const refit = <T extends { name: string; syntax: Syntax }>(item: T, table?: Table): T => {
      const key = memberKey(item, table);
      const field = this.syntaxes.get(key)?.[0] ?? item.syntax;
      const syntax = fitted(field, item.syntax);
      if (!syntax) misfits.set(key, item.name);
      else if (!looksAlike(field, item.syntax)) recast.add(item.name);
      return !syntax || syntax === item.syntax ? item : { ...item, syntax };
    };
    const scalars = edition.scalars.map((object) => (object.readable ? refit(object) : object));
    const tables = readableTables(edition).map((table): Table => {
      const stored = new Set(storedColumns(table));
      const columns = table.columns.map((column) => (stored.has(column) ? refit(column, table) : column));
      return { ...table, columns, index: table.index.map((part) => refit(part, table)) };
    });
    return {
      members: new Map(membersOf({ ...edition, scalars, tables }).filter(([key]) => !misfits.has(key))),
      tables: new Map(tables.map((table) => [table.name, table])),
      misfits,
      recast,
    };
  }
}
