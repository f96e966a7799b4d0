import { isCredential } from "../../../src/mib/language/credentials.ts";
import { load, moduleText, object, table } from "../sample.ts";

test.each([
  ["readCommunity", "OCTET STRING", true],
  ["snmpCommunityName", "DisplayString", true],
  ["usmUserAuthKeyChange", "OCTET STRING", true],
  ["wlanWEPKey1", "OCTET STRING", true],
  ["radius-shared-secret", "DisplayString", true],
  ["ftpPass", "DisplayString", true],
  ["doorPassword", "INTEGER", true],
  ["badCommunityNames", "Counter", false],
  ["communityTrapAddress", "OCTET STRING", false],
  ["passwordMinLength", "INTEGER", false],
  ["actorAdminKey", "INTEGER", false],
  ["keyboardLayout", "DisplayString", false],
  ["lastCommand", "DisplayString", false],
])("%s, a %s, is a credential: %s", (name, syntax, expected) => {
  expect(isCredential(load(moduleText(object(name, syntax, "acme 1"))).object(name))).toBe(expected);
});

test("a table indexed by a credential is one as a whole", () => {
  const loaded = load(
    moduleText(table("t", 1, "INDEX { community }", { community: "DisplayString", hits: "Counter" })),
  );
  expect([isCredential(loaded.table("tTable")), isCredential(loaded.object("hits"))]).toEqual([true, true]);
});

test.each([
  [[], false],
  [["hits"], true],
  [["ACME-MIB::hits"], true],
  [["OTHER-MIB::hits"], false],
  [["tTable"], true],
  [["user"], true],
])("the extra names %j make a column a credential: %s", (names, expected) => {
  const loaded = load(moduleText(table("t", 1, "INDEX { user }", { user: "DisplayString", hits: "Counter" })));
  expect(isCredential(loaded.object("hits"), names)).toBe(expected);
});
