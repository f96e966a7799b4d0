import { readFileSync } from "node:fs";

// `bundleDependencies: true` would say the same, and dependency-cruiser cannot read it.
test("every dependency is bundled", () => {
  const { dependencies, bundleDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(bundleDependencies).toEqual(Object.keys(dependencies));
});
