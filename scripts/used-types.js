// A plugin for codegen.yml: the `typescript` plugin, for only those enums and inputs that the operations use.
import { plugin as typescript } from "@graphql-codegen/typescript";
import { getNamedType, GraphQLSchema, isInputType, TypeInfo, visit, visitWithTypeInfo } from "graphql";

export function plugin(schema, documents, config) {
  const used = new Set();
  const info = new TypeInfo(schema);
  const collect = visitWithTypeInfo(info, {
    Field: () => void used.add(getNamedType(info.getType())),
    VariableDefinition: () => void used.add(getNamedType(info.getInputType())),
  });
  for (const { document } of documents) visit(document, collect);
  // A schema also takes in the types that these refer to.
  return typescript(new GraphQLSchema({ types: [...used].filter(isInputType) }), documents, config);
}
