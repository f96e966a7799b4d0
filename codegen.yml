# `npm run generate` writes these files from the Pothos and zod schemas. CI fails when they are out of date.
schema: scripts/default-schema.js
generates:
  schema/schema.graphql:
    plugins: [schema-ast]
  schema/examples/operations.generated.ts:
    documents: schema/examples/**/*.graphql
    plugins: &plugins [scripts/used-types.js, typescript-operations, typed-document-node]
    config: &types
      enumsAsTypes: true
      ignoreEnumValuesFromSchema: true
      useTypeImports: true
      strictScalars: true
      scalars: { DateTime: string, Hex: string, SafeInt: number, Counter64: string }
  examples/client/operations.generated.ts:
    documents: examples/client/*.graphql
    plugins: *plugins
    config: *types
  src/console/api/operations.generated.ts:
    documents: src/console/**/*.graphql
    plugins: *plugins
    config: { <<: *types, skipTypename: true }
  schema/config.schema.json:
    plugins: [scripts/json-schema.js]
    config: { file: config }
  schema/layout.schema.json:
    plugins: [scripts/json-schema.js]
    config: { file: layout }
