import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadConfig } from "../../src/cli/config.ts";
import { loadMibPaths } from "../../src/cli/mib-paths.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { writeConfig } from "../support/process.ts";

function configWith(community, secret) {
  const folder = scratchFolder();
  if (secret !== undefined) writeFileSync(join(folder, "my secret"), secret);
  const file = writeConfig(`devices:\n  - name: elm\n    host: 192.0.2.10\n    community: ${community}\n`, folder);
  return { file, folder, load: () => loadConfig(file, { SECRETS: folder, NAME: "a" }).devices[0].community };
}

test.each([
  ["s3cret", "s3cret"],
  ["s3cret\n", "s3cret"],
  ["\uFEFFs3cret\r\n", "s3cret"],
  [Buffer.from("\uFEFFs3cret\r\n", "utf16le"), "s3cret"],
  [" two\nlines \n\n", " two\nlines \n"],
  ["${NAME} $& ${file:other} #: '", "${NAME} $& ${file:other} #: '"],
])("a file that holds %j gives %j", (secret, community) => {
  expect(configWith("${file:my secret}", secret).load()).toBe(community);
});

test.each([
  ["${NAME}-${file:my secret}-$${file:x}", "a-b-${file:x}"],
  ["${file:${SECRETS}/my secret}", "b"],
  ['"${file: ./my secret }"', "b"],
])("%s gives %s", (written, community) => {
  expect(configWith(written, "b\n").load()).toBe(community);
});

test.each([
  ["${file:my secret}", undefined, "my secret: cannot be read: there is no such file"],
  ["${file:my secret}", "\n", "my secret: is empty"],
  ["${file:.}", "", "cannot be read: it is a folder"],
  ["${file:${OTHER}/x}", "", "needs the environment variable OTHER"],
  ["${constructor}", "", "needs the environment variable constructor"],
  ["${file:}", "", "does not start a plain ${NAME} or ${file:PATH}"],
  ["${file:my secret", "b", "does not start a plain"],
])("%s with %j stops the start with its line", (written, secret, message) => {
  const { file, load } = configWith(written, secret);
  expect(load).toThrow(`${file}:4: `);
  expect(load).toThrow(message);
});

test("the schema can be printed without the secrets' files", () => {
  expect(loadMibPaths(configWith("${file:my secret}").file)).toMatchObject({ devices: [{ name: "elm" }] });
});
