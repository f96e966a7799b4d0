/** What each folder of src/ may import, besides itself and the files at the top of src/. */
const below = {
  cli: ["diagnosis", "server", "graphql", "fleet", "simulator", "config", "store", "umc", "mib", "snmp"],
  diagnosis: ["fleet", "simulator", "config", "store", "umc", "mib", "snmp"],
  server: ["graphql", "fleet", "config"],
  graphql: ["fleet", "umc", "mib"],
  fleet: ["umc", "mib", "snmp", "store", "config"],
  simulator: ["umc", "mib", "snmp"],
  config: ["umc", "snmp"],
  umc: ["snmp"],
  mib: ["snmp"],
  store: [],
  snmp: [],
};

export default {
  forbidden: [
    ...Object.entries(below).map(([folder, allowed]) => ({
      name: `${folder}-imports-one-way`,
      severity: "error",
      from: { path: `^src/${folder}/` },
      to: { path: "^src/[^/]+/", pathNot: `^src/(${[folder, ...allowed].join("|")})/` },
    })),
    { name: "top-files-stand-alone", severity: "error", from: { path: "^src/[^/]+$" }, to: { path: "^src/[^/]+/" } },
    {
      name: "net-snmp-is-wrapped-once",
      severity: "error",
      from: { pathNot: "^src/(snmp|mib)/" },
      to: { path: "node_modules/(@types/)?net-snmp" },
    },
    {
      name: "no-dev-dependencies",
      severity: "error",
      from: { path: "^src/" },
      to: { dependencyTypes: ["npm-dev", "npm-no-pkg"], pathNot: "node_modules/@types/" },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
