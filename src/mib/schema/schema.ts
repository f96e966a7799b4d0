import { assertObjectType, getNamedType, GraphQLObjectType, GraphQLSchema, lexicographicSortSchema } from "graphql";
import type { GraphQLNamedType } from "graphql";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { Outline } from "../language/outline.ts";
import { ModuleView } from "../reads/module-view.ts";
import { FixedTypes, sorted, type Field, type Fields } from "./fixed-types.ts";
import { joinTables } from "./joins.ts";
import { defineModule, hasFields } from "./module.ts";
import { camelCased, capitalized, Names } from "./names.ts";
import { tableListField, type ServedModule } from "./table-list.ts";

interface Parent {
  device: DeviceView;
}

const schemas = new WeakMap<readonly Outline[], GraphQLSchema>();

/** The whole schema: the fixed part, of which a process has only one, and a field of `Device` for each module. */
export function schemaWith(fixed: GraphQLSchema, outlines: readonly Outline[]): GraphQLSchema {
  // Sorting makes a copy, which can be changed.
  const schema = schemas.get(outlines) ?? extended(lexicographicSortSchema(fixed), outlines);
  schemas.set(outlines, schema);
  return schema;
}

function extended(schema: GraphQLSchema, outlines: readonly Outline[]): GraphQLSchema {
  const Device = assertObjectType(schema.getType("Device"));
  const types = new FixedTypes(schema);
  const typeNames = new Names(Object.keys(schema.getTypeMap()));
  const fieldNames = new Names(Object.keys(Device.getFields()));
  // One that has fields only in other editions comes last, and so takes no name from the rest.
  const late = outlines.filter(({ first, editions }) => !hasFields(first) && editions.some(hasFields));
  const served = [...outlines.filter(({ first }) => hasFields(first)), ...late].map((outline) => {
    const field = fieldNames.claim(camelCased(outline.first.name));
    return { outline, field, typeName: typeNames.claim(capitalized(field)) };
  });

  const fields: Fields<Parent> = {};
  const modules: ServedModule[] = [];
  for (const { outline, field, typeName } of served) {
    const { type, tables } = defineModule(types, outline, typeName, typeNames);
    const { key } = outline;
    const { name } = outline.first;
    modules.push({ name, key, field, tables });
    fields[field] = {
      type,
      description: `The objects of ${name}. Null unless the device has that MIB.`,
      resolve: ({ device }) => ModuleView.of(device, key),
    };
  }
  joinTables(modules.flatMap(({ tables }) => [...tables.values()]));
  // An edition that spells the module's name in another case has that field too, as it would alone.
  for (const { outline, field } of served) {
    const spellings = outline.editions.map(({ name }) => camelCased(name));
    for (const name of spellings)
      if (fieldNames.isFree(name)) fields[fieldNames.claim(name)] = fields[field] as Field<Parent>;
  }
  // Last, so that it takes no name from a module.
  fields[fieldNames.claim("mibTables")] = tableListField(modules, typeNames);
  return withFields(schema, Device, new GraphQLObjectType({ name: Device.name, fields }));
}

function withFields(schema: GraphQLSchema, type: GraphQLObjectType, more: GraphQLObjectType): GraphQLSchema {
  const fields = type.getFields();
  const all = sorted(Object.entries({ ...fields, ...more.getFields() }));
  for (const name of Object.keys(fields)) Reflect.deleteProperty(fields, name);
  Object.assign(fields, all);

  const types = new Set<GraphQLNamedType>([type, ...Object.values(schema.getTypeMap())]);
  for (const one of types) {
    if (!(one instanceof GraphQLObjectType)) continue;
    for (const field of Object.values(one.getFields())) types.add(getNamedType(field.type));
  }
  const inOrder = Object.values(sorted([...types].map((one) => [one.name, one])));
  // Its names are legal by construction, and a check would make the values of every enum.
  return new GraphQLSchema({ ...schema.toConfig(), types: inOrder, assumeValid: true });
}
