import { arcsOf, childOf, MAX_OID_LENGTH, type Oid } from "../../snmp/oid.ts";
import { agreedSyntax, spellIndexAlike } from "./agreement.ts";
import { Dispute, Flaw, orFlaw, placeOf } from "./flaw.ts";
import type { MibObject, Named, Syntax } from "./model.ts";
import type { Definition, DefinitionOf } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { TypeText } from "./parse-type.ts";
import type { Found, Scope } from "./scope.ts";
import { baseSyntax, named, narrowed } from "./syntax.ts";
import type { Token } from "./tokens.ts";

const roots = new Map(Object.entries({ ccitt: "0", iso: "1", "joint-iso-ccitt": "2" }));

/** What has been worked out of one module's definitions. */
export class Results {
  readonly oids = new Map<Definition, Oid | Flaw>();
  readonly syntaxes = new Map<Definition, Syntax | Flaw>();
  readonly objects = new Map<Definition, MibObject | Flaw>();
}

/** What two copies mean between them, or undefined if they disagree. */
type Agree<T> = (a: T, b: T, dispute: () => Dispute) => T | undefined;

/** Follows names to OIDs, syntaxes and objects, working each one out once. */
export class Resolver {
  private depth = 0;
  /** One for each pair of copies, so that one warning lists all that it costs. */
  private readonly disputes = new Map<string, Dispute>();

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
    return this.agreed(this.scope.find(user, name), checked, agree);
  }

  named(found: Found): Named {
    const { name, description } = found.definition;
    return { name: name.text, module: found.module.name.text, oid: this.oid(found), description };
  }

  object(found: Found<DefinitionOf<"object">>): MibObject {
    const { type, access, units } = found.definition;
    return this.once(this.resultsOf(found.module).objects, found.definition, () => ({
      ...this.named(found),
      syntax: { ...this.syntax(found.module, type), units: units || undefined },
      readable: access.startsWith("read-"),
      writable: /write|create/.test(access),
    }));
  }

  syntax(module: ModuleText, type: TypeText): Syntax {
    return narrowed(baseSyntax(type.name.text) ?? this.definedSyntax(module, type.name), type);
  }

  private definedSyntax(user: ModuleText, name: Token): Syntax {
    if (/^(SEQUENCE|CHOICE)\b/.test(name.text)) throw new Flaw(name, `No SNMP value is a ${name.text}`);
    return this.resolve(
      user,
      name,
      "type",
      ({ module, definition }) =>
        this.once(this.resultsOf(module).syntaxes, definition, () =>
          named(this.syntax(module, definition.type), name.text, definition.hint),
        ),
      (a, b, dispute) => {
        const syntax = agreedSyntax(a, b);
        return syntax && { ...syntax, indexFlaw: spellIndexAlike(a, b) ? (a.indexFlaw ?? b.indexFlaw) : dispute() };
      },
    );
  }

  oid({ module, definition }: Found): Oid {
    return this.once(this.resultsOf(module).oids, definition, () => {
      const { name } = definition;
      if (definition.kind === "type") throw new Flaw(name, `${name.text} is a type, but is used as a parent`);
      const { parent, arcs } = definition.oid;
      const above = parent && (roots.get(parent.text) ?? this.parentOid(module, parent));
      const oid = above ? childOf(above, arcs) : arcs.join(".");
      const all = arcsOf(oid);
      if (all.length > MAX_OID_LENGTH || all.some((arc, at) => arc > (at === 0 ? 2 : 0xffffffff))) {
        throw new Flaw(name, `${name.text} has an identifier that SNMP cannot carry`);
      }
      return oid;
    });
  }

  private parentOid(user: ModuleText, name: Token): Oid {
    return this.agreed(
      this.scope.find(user, name),
      (found) => this.oid(found),
      (a, b) => (a === b ? a : undefined),
    );
  }

  private agreed<T>(copies: readonly Found[], meaningOf: (found: Found) => T, agree: Agree<T>): T {
    const sound: { found: Found; meaning: T }[] = [];
    let broken: Flaw | undefined;
    for (const found of copies) {
      const meaning = orFlaw(() => meaningOf(found));
      if (meaning instanceof Dispute) throw meaning;
      if (meaning instanceof Flaw) broken ??= meaning;
      else sound.push({ found, meaning });
    }
    const [first, ...others] = sound;
    if (!first) throw broken ?? new TypeError("There is no copy");
    return others.reduce((all, { found, meaning }) => {
      const withFirst = (): Dispute => this.dispute(first.found, found);
      const both = agree(all, meaning, withFirst);
      if (both !== undefined) return both;
      const rival = sound.find((other) => agree(other.meaning, meaning, withFirst) === undefined);
      throw this.dispute((rival ?? first).found, found);
    }, first.meaning);
  }

  private dispute(first: Found, { module, definition: { name } }: Found): Dispute {
    const other = placeOf(first.definition.name);
    const key = JSON.stringify([name.text, placeOf(name), other]);
    const message = `This copy of ${module.name.text} and the one at ${other} disagree about ${name.text}. List only the device's own`;
    const dispute = this.disputes.get(key) ?? new Dispute(name, message);
    this.disputes.set(key, dispute);
    return dispute;
  }

  private once<T>(results: Map<Definition, T | Flaw>, definition: Definition, work: () => T): T {
    let result = results.get(definition);
    if (result === undefined) {
      const { name } = definition;
      if (this.depth > MAX_OID_LENGTH) throw new Flaw(name, `${name.text} is defined by way of itself, or too deeply`);
      this.depth++;
      result = orFlaw(work);
      this.depth--;
      results.set(definition, result);
    }
    if (result instanceof Flaw) throw result;
    return result;
  }
}
