import { arcsOf, childOf, MAX_OID_LENGTH, type Oid } from "../snmp/oid.ts";
import { Flaw, orFlaw } from "./flaw.ts";
import type { MibObject, Named, Syntax } from "./model.ts";
import type { Definition, DefinitionOf } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { TypeText } from "./parse-type.ts";
import type { Found, Scope } from "./scope.ts";
import { baseSyntax, named, narrowed } from "./syntax.ts";
import type { Token } from "./tokens.ts";

const roots = new Map(Object.entries({ ccitt: "0", iso: "1", "joint-iso-ccitt": "2" }));

/** Follows names to OIDs, syntaxes and objects, working each one out once. */
export class Resolver {
  private readonly oids = new Map<Definition, Oid | Flaw>();
  private readonly syntaxes = new Map<Definition, Syntax | Flaw>();
  private readonly objects = new Map<Definition, MibObject | Flaw>();
  private depth = 0;

  constructor(private readonly scope: Scope) {}

  find<Kind extends Definition["kind"]>(module: ModuleText, name: Token, kind: Kind): Found<DefinitionOf<Kind>> {
    const found = this.scope.find(module, name);
    if (found.definition.kind !== kind) throw new Flaw(name, `${name.text} is not the name of any ${kind}`);
    return found as Found<DefinitionOf<Kind>>;
  }

  named(found: Found): Named {
    const { name, description } = found.definition;
    return { name: name.text, module: found.module.name.text, oid: this.oid(found), description };
  }

  object(found: Found<DefinitionOf<"object">>): MibObject {
    const { type, access } = found.definition;
    return this.once(this.objects, found.definition, () => ({
      ...this.named(found),
      syntax: this.syntax(found.module, type),
      readable: access.startsWith("read-"),
      writable: /write|create/.test(access),
    }));
  }

  syntax(module: ModuleText, type: TypeText): Syntax {
    return narrowed(baseSyntax(type.name.text) ?? this.definedSyntax(module, type.name), type);
  }

  private definedSyntax(user: ModuleText, name: Token): Syntax {
    if (/^(SEQUENCE|CHOICE)\b/.test(name.text)) throw new Flaw(name, `No SNMP value is a ${name.text}`);
    const { module, definition } = this.find(user, name, "type");
    return this.once(this.syntaxes, definition, () =>
      named(this.syntax(module, definition.type), name.text, definition.hint),
    );
  }

  oid({ module, definition }: Found): Oid {
    return this.once(this.oids, definition, () => {
      const { name } = definition;
      if (definition.kind === "type") throw new Flaw(name, `${name.text} is a type, but is used as a parent`);
      const { parent, arcs } = definition.oid;
      const above = parent && (roots.get(parent.text) ?? this.oid(this.scope.find(module, parent)));
      const oid = above ? childOf(above, arcs) : arcs.join(".");
      const all = arcsOf(oid);
      if (all.length > MAX_OID_LENGTH || all.some((arc, at) => arc > (at === 0 ? 2 : 0xffffffff))) {
        throw new Flaw(name, `${name.text} has an identifier that SNMP cannot carry`);
      }
      return oid;
    });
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
