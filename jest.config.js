import { availableParallelism } from "node:os";

// The `jest` script's V8 flags reach the workers, and spare them some of the work of collecting garbage. Its
// --import loads TypeScript there, and in their own threads.
export default {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Each worker loads the code and builds the schema once. Jest's usual runner does both for every file.
  runner: "<rootDir>/test/support/runner.js",
  setupFilesAfterEnv: ["<rootDir>/test/support/around-each-test.ts"],
  // Many of these tests wait on sockets.
  maxWorkers: Math.min(availableParallelism() + 1, 8),
};
