import { arcsOf, childOf, MAX_OID_LENGTH, type Oid } from "../../snmp/oid.ts";
import { agreedSyntax, spellIndexAlike, withNewerLabels } from "./agreement.ts";
import { Consensus, type Agree } from "./consensus.ts";
import { Flaw, orFlaw, Unreached } from "./flaw.ts";
import type { MibObject, Named, Syntax } from "./model.ts";
import { isRow, type Definition, type DefinitionOf } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { OidText } from "./parse-oid.ts";
import type { TypeText } from "./parse-type.ts";
import type { Found, Scope } from "./scope.ts";
import { baseSyntax, misspeltBase, named, narrowed } from "./syntax.ts";
import type { Token } from "./tokens.ts";

const roots = new Map(Object.entries({ ccitt: "0", iso: "1", "joint-iso-ccitt": "2" }));

interface Worked {
  oids: Oid;
  syntaxes: Syntax;
  objects: MibObject;
}

/** What has been worked out of one module's definitions. */
export class Results {
  readonly worked: { [Kind in keyof Worked]: Map<Definition, Worked[Kind] | Flaw> } = {
    oids: new Map(),
    syntaxes: new Map(),
    objects: new Map(),
  };
  readonly forgiven = new Set<Definition>();
}

/** Its parent has been checked already. */
function isCarried(oid: Oid, { parent, arcs }: OidText): boolean {
  const isShort = oid.length < 2 * MAX_OID_LENGTH || arcsOf(oid).length <= MAX_OID_LENGTH;
  return isShort && arcs.every((arc, at) => arc <= (at === 0 && !parent ? 2 : 0xffffffff));
}

/** Follows names to OIDs, syntaxes and objects, working each one out once. */
export class Resolver {
  private depth = 0;
  /** Counts each use of anything that was forgiven. */
  private pardons = 0;
  private readonly consensus = new Consensus();

  constructor(
    private readonly scope: Scope,
    private readonly resultsOf: (module: ModuleText) => Results,
  ) {}

  /** What a name means in a module. Where it leads to several copies, they must agree. */
  resolve<Kind extends Definition["kind"], T>(
    user: ModuleText,
    name: Token,
    kind: Kind,
    meaningOf: (found: Found<DefinitionOf<Kind>>) => T,
    agree: Agree<T>,
  ): T {
    const checked = (found: Found): T => {
      if (found.definition.kind !== kind) throw new Flaw(name, `${name.text} is not the name of any ${kind}`);
      return meaningOf(found as Found<DefinitionOf<Kind>>);
    };
    return this.consensus.of(this.find(user, name), checked, agree);
  }

  /** What `work` gives, and whether it rests on anything that was forgiven. */
  watch<T>(work: () => T): [result: T, forgiven: boolean] {
    const before = this.pardons;
    return [work(), this.pardons > before];
  }

  forgive<T>(result: T): T {
    this.pardons++;
    return result;
  }

  rowsNamed(user: ModuleText, name: Token): Found<DefinitionOf<"object">>[] {
    const found = orFlaw(() => this.scope.find(user, name));
    return (found instanceof Flaw ? [] : found).filter(
      (one): one is Found<DefinitionOf<"object">> => one.definition.kind === "object" && isRow(one.definition),
    );
  }

  named(found: Found): Named {
    const { name, description } = found.definition;
    return { name: name.text, module: found.module.name.text, oid: this.oid(found), description };
  }

  object(found: Found<DefinitionOf<"object">>): MibObject {
    const { type, access, units } = found.definition;
    return this.once("objects", found, () => {
      const [{ named, syntax }, forgiven] = this.watch(() => ({
        named: this.named(found),
        syntax: this.ownSyntax(found, type),
      }));
      return {
        name: named.name,
        module: named.module,
        oid: named.oid,
        description: named.description,
        syntax: units ? { ...syntax, units } : syntax,
        readable: access.startsWith("read-"),
        writable: /write|create/.test(access),
        forgiven,
        table: undefined,
      };
    });
  }

  syntax(module: ModuleText, type: TypeText): Syntax {
    const base = baseSyntax(type.name.text) ?? orFlaw(() => this.definedSyntax(module, type.name));
    if (!(base instanceof Flaw)) return narrowed(base, type);
    const misspelt = base instanceof Unreached && misspeltBase(type.name.text);
    if (!misspelt) throw base;
    return this.forgive(narrowed(misspelt, type));
  }

  /** A built-in module learns further labels from a newer edition among the device's files. */
  private ownSyntax(found: Found, type: TypeText): Syntax {
    const syntax = this.syntax(found.module, type);
    const others = type.labels ? this.scope.otherEditions(found) : [];
    const newer = others.flatMap((other) => ("type" in other && other.type.labels) || []);
    return newer.length > 0 ? { ...syntax, labels: withNewerLabels(syntax.labels, newer) } : syntax;
  }

  private definedSyntax(user: ModuleText, name: Token): Syntax {
    if (/^(SEQUENCE|CHOICE)\b/.test(name.text)) throw new Flaw(name, `No SNMP value is a ${name.text}`);
    return this.resolve(
      user,
      name,
      "type",
      (found) => {
        const { type, hint } = found.definition;
        return this.once("syntaxes", found, () => named(this.ownSyntax(found, type), name.text, hint));
      },
      (a, b, dispute) => {
        const syntax = agreedSyntax(a, b);
        return syntax && { ...syntax, indexFlaw: spellIndexAlike(a, b) ? (a.indexFlaw ?? b.indexFlaw) : dispute() };
      },
    );
  }

  oid(found: Found): Oid {
    const { module, definition } = found;
    return this.once("oids", found, () => {
      const { name } = definition;
      if (definition.kind === "type") throw new Flaw(name, `${name.text} is a type, but is used as a parent`);
      const oid = this.oidOf(module, definition.oid);
      if (!isCarried(oid, definition.oid)) {
        throw new Flaw(name, `${name.text} has an identifier that SNMP cannot carry`);
      }
      return oid;
    });
  }

  private oidOf(user: ModuleText, { parent, arcs, before }: OidText): Oid {
    if (!parent) return arcs.join(".");
    const above = roots.get(parent.text) ?? this.oidNamed(user, parent);
    if (before && above.slice(0, above.lastIndexOf(".")) !== this.oidOf(user, before)) {
      throw new Flaw(parent, `${parent.text} does not lie below what is written before it`);
    }
    return childOf(above, arcs);
  }

  oidNamed(user: ModuleText, name: Token): Oid {
    return this.consensus.of(
      this.find(user, name),
      (found) => this.oid(found),
      (a, b) => (a === b ? a : undefined),
    );
  }

  private find(user: ModuleText, name: Token): Found[] {
    const found = this.scope.find(user, name);
    return found[0]?.standsIn ? this.forgive(found) : found;
  }

  private once<Kind extends keyof Worked>(
    kind: Kind,
    { module, definition }: Found,
    work: () => Worked[Kind],
  ): Worked[Kind] {
    const { forgiven, worked } = this.resultsOf(module);
    const results = worked[kind];
    let result = results.get(definition);
    if (result === undefined) {
      const { name } = definition;
      if (this.depth > MAX_OID_LENGTH) throw new Flaw(name, `${name.text} is defined by way of itself, or too deeply`);
      this.depth++;
      const [outcome, isForgiven] = this.watch(() => orFlaw(work));
      this.depth--;
      if (isForgiven && !(outcome instanceof Flaw)) forgiven.add(definition);
      results.set(definition, (result = outcome));
    }
    if (result instanceof Flaw) throw result;
    if (definition.forgiven || forgiven.has(definition)) this.pardons++;
    return result;
  }
}
