import type { GatewayError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { MibObject, Table } from "../language/model.ts";
import type { FittedModule, Member } from "../language/outline.ts";

/** A module on one device. It leads from the names in the schema to that device's own definitions. */
export class ModuleView {
  private constructor(
    readonly view: DeviceView,
    private readonly own: FittedModule,
  ) {}

  /** Null unless the device lists the module with this `moduleKey`. */
  static of(view: DeviceView, key: string): ModuleView | null {
    const own = view.files.mibs.fitted.get(key);
    return own ? new ModuleView(view, own) : null;
  }

  /** One that answers to two names is here once. */
  get tables(): Table[] {
    return [...new Map([...this.own.tables.values()].map((table) => [table.entry.oid, table])).values()];
  }

  get scalars(): MibObject[] {
    return [...this.own.members.values()].flatMap(({ object }) => (object && !object.table ? object : []));
  }

  find(key: string): Member | undefined {
    return this.own.members.get(key);
  }

  member(key: string, name: string): Member {
    const member = this.find(key);
    if (member) return member;
    throw this.own.misfits.has(key) ? this.misfit(name) : this.lacking(name);
  }

  table(name: string): Table {
    const table = this.own.tables.get(name);
    if (!table) throw this.lacking(name);
    return table;
  }

  misfit(name: string): GatewayError {
    const message = `This device's MIB files give ${name} another type, and the field cannot show its value`;
    return this.view.error("NOT_SUPPORTED", message);
  }

  private lacking(name: string): GatewayError {
    const message = `This device's MIB files give no readable ${name}. They may lack an import, or disagree about one: \`umc-gateway doctor\` tells`;
    return this.view.error("NOT_SUPPORTED", message);
  }
}
