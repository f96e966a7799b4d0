export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  extensionsToTreatAsEsm: [".ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }] },
  // Jest would leave one of two cores idle, and most of these tests wait on sockets.
  maxWorkers: "100%",
  workerIdleMemoryLimit: "1GB",
  // No test measures time. This only ends one that hangs.
  testTimeout: 120_000,
};
