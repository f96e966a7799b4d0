/** What the editions of a module go by. Vendors change the case of its name from one to the next. */
export function moduleKey(name: string): string {
  return name.toUpperCase().replaceAll("_", "-");
}

/** No `moduleKey` is one of these. */
export function exactKey(name: string): string {
  return `=${name}`;
}

/** Those who refer to a module also move its hyphens, though `A-B-MIB` and `AB-MIB` may be two modules. */
export function looseKey(name: string): string {
  return name.toUpperCase().replace(/[-_]/g, "");
}

/** The modules that a reference means: those spelt most like it. */
export function bestNamed<T>(reference: string, modules: readonly T[], nameOf: (module: T) => string): T[] {
  for (const keyOf of [String, moduleKey, looseKey]) {
    const found = modules.filter((module) => keyOf(nameOf(module)) === keyOf(reference));
    if (found.length > 0) return found;
  }
  return [];
}

/** Standard modules that were renamed, by `looseKey`. */
const newerNames = new Map([
  ["RFC1065SMI", "RFC1155-SMI"],
  ["RFC1155", "RFC1155-SMI"],
  ["RFC1066MIB", "RFC1213-MIB"],
  ["RFC1156MIB", "RFC1213-MIB"],
  ["RFC1158MIB", "RFC1213-MIB"],
  ["RFC1213", "RFC1213-MIB"],
  ["RFC1573MIB", "IF-MIB"],
  ["SNMPV2SMIV1", "SNMPv2-SMI"],
  ["SNMPV2TCV1", "SNMPv2-TC"],
]);

/** Standard modules that a module of another name has replaced, with the same objects. */
const successors = new Map([
  ["RFC1253MIB", "OSPF-MIB"],
  ["RFC1271MIB", "RMON-MIB"],
  ["RFC1757MIB", "RMON-MIB"],
  ["RFC1286MIB", "BRIDGE-MIB"],
  ["RFC1493MIB", "BRIDGE-MIB"],
  ["RFC1315MIB", "FRAME-RELAY-DTE-MIB"],
  ["RFC1316MIB", "CHARACTER-MIB"],
  ["RFC1389MIB", "RIPv2-MIB"],
  ["RFC1398MIB", "EtherLike-MIB"],
  ["RFC1406MIB", "DS1-MIB"],
]);

export function newerName(name: string): string | undefined {
  return newerNames.get(looseKey(name));
}

export function successorOf(name: string): string | undefined {
  return successors.get(looseKey(name));
}
