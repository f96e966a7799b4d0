# `npm run generate` writes these files from the Pothos schema. CI fails when they are out of date.
schema: scripts/default-schema.js
generates:
  schema/schema.graphql:
    plugins: [schema-ast]
  schema/examples/operations.generated.ts:
    documents: schema/examples/*.graphql
    plugins: [typescript, typescript-operations, typed-document-node]
    config:
      onlyOperationTypes: true
      enumsAsTypes: true
      useTypeImports: true
      strictScalars: true
      scalars: { DateTime: string, Hex: string, SafeInt: number, Counter64: string }
