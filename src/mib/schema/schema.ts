import {
  assertObjectType,
  assertScalarType,
  GraphQLList,
  GraphQLNonNull,
  GraphQLSchema,
  isListType,
  isNonNullType,
  isObjectType,
  lexicographicSortSchema,
  type GraphQLType,
} from "graphql";
import type { DeviceView } from "../../fleet/device-view.ts";
import { createBuilder } from "../../graphql/builder.ts";
import { moduleKey } from "../language/model.ts";
import type { Outline } from "../language/outline.ts";
import { ModuleView } from "../reads/module-view.ts";
import { defineModule, hasFields } from "./module.ts";
import { camelCased, capitalized, Names } from "./names.ts";
import { defineTableList, type ServedModule } from "./table-list.ts";

const schemas = new WeakMap<readonly Outline[], GraphQLSchema>();

/** The whole schema: the fixed part, of which a process has only one, and a field of `Device` for each module. */
export function schemaWith(fixed: GraphQLSchema, outlines: readonly Outline[]): GraphQLSchema {
  const schema = schemas.get(outlines) ?? build(fixed, outlines);
  schemas.set(outlines, schema);
  return schema;
}

function build(fixed: GraphQLSchema, outlines: readonly Outline[]): GraphQLSchema {
  // A builder never forgets a type, so these get one of their own. Two gateways in one process then stay apart.
  const builder = createBuilder();
  for (const name of ["Hex", "SafeInt", "Counter64"] as const) {
    builder.addScalarType(name, assertScalarType(fixed.getType(name)));
  }
  const typeNames = new Names(Object.keys(fixed.getTypeMap()));
  const fieldNames = new Names(Object.keys(assertObjectType(fixed.getType("Device")).getFields()));
  // One that has fields only in other editions comes last, and so takes no name from the rest.
  const late = outlines.filter(({ first, editions }) => !hasFields(first) && editions.some(hasFields));
  const served = [...outlines.filter(({ first }) => hasFields(first)), ...late].map((outline) => {
    const field = fieldNames.claim(camelCased(outline.first.name));
    return { outline, field, type: typeNames.claim(capitalized(field)) };
  });

  const Device = builder.objectRef<{ device: DeviceView }>("Device").implement({});
  const modules: ServedModule[] = [];
  for (const { outline, field, type } of served) {
    const { ref, tables } = defineModule(builder, outline, type, typeNames);
    const module = outline.first;
    const key = moduleKey(module.name);
    modules.push({ name: module.name, key, field, tables });
    builder.objectField(Device, field, (t) =>
      t.field({
        type: ref,
        nullable: true,
        description: `The objects of ${module.name}. Null unless the device has that MIB.`,
        resolve: ({ device }) => ModuleView.of(device, key),
      }),
    );
  }
  // Last, so that it takes no name from a module.
  defineTableList(builder, Device, modules, { typeNames, fieldNames });
  return joined(fixed, builder.toSchema({ sortSchema: false }));
}

/** Where both schemas have a type of one name, the fixed schema's is used. */
function joined(fixed: GraphQLSchema, generated: GraphQLSchema): GraphQLSchema {
  // Sorting makes a copy, which can be changed.
  const copy = lexicographicSortSchema(fixed);
  const rewired = <T extends GraphQLType>(type: T): T => {
    if (isNonNullType(type)) return new GraphQLNonNull(rewired(type.ofType)) as T;
    return (isListType(type) ? new GraphQLList(rewired(type.ofType)) : (copy.getType(type.name) ?? type)) as T;
  };
  const added = Object.values(generated.getTypeMap()).filter(({ name }) => !copy.getType(name));
  for (const field of added.filter(isObjectType).flatMap((type) => Object.values(type.getFields()))) {
    for (const typed of [field, ...field.args]) typed.type = rewired(typed.type);
  }
  const [ours, theirs] = [copy, generated].map((schema) => assertObjectType(schema.getType("Device")).getFields());
  Object.assign(ours ?? {}, theirs);
  return lexicographicSortSchema(new GraphQLSchema(copy.toConfig()));
}
