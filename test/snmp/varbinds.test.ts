import { oidOctets } from "../../src/snmp/ber.ts";
import { getEach } from "../../src/snmp/get.ts";
import { walk } from "../../src/snmp/walk.ts";
import { column, datagramOf, integer, octets, serving, startPeer } from "./peer.ts";

const [A, B] = ["1.3.6.1.2.1.2.2.1.2", "1.3.6.1.2.1.2.2.1.5"];
const rows = [1, 2, 3];
const objects = {
  ...Object.fromEntries(rows.map((row) => [`${A}.${row}`, octets(`eth${row}`)])),
  ...column(B, 3),
  [`${B}.2`]: integer(1500),
};
const agent = serving({ ...objects, ...column("1.3.6.1.2.1.2.2.1.7", 1) }, "2c");
const sound = Object.values(objects);

/** Each takes a datagram, and the places in it of the value's length and of its varbind's. */
const damages = [
  ["a value's length is 1 too long", (bytes, value) => bytes[value]++],
  ["a value's length is 1 too short", (bytes, value) => bytes[value]--],
  ["a value's length is 0", (bytes, value) => (bytes[value] = 0)],
  ["a value's length runs past the message", (bytes, value) => (bytes[value] = 0x7f)],
  ["a value's length is indefinite", (bytes, value) => (bytes[value] = 0x80)],
  ["a value's length is no length", (bytes, value) => (bytes[value] = 0xff)],
  ["a varbind's length is too long", (bytes, _, pair) => (bytes[pair] += 2)],
  ["both lengths are too long", (bytes, value, pair) => [bytes[value]++, bytes[pair]++]],
  ["both lengths are too short", (bytes, value, pair) => [bytes[value]--, bytes[pair]--]],
];

test.each(damages)("where %s, that cell is lost and no other", async (_, damage) => {
  let name;
  const script = (request) => {
    const { varbinds } = agent(request);
    const datagram = datagramOf(agent(request));
    const at = datagram.indexOf(oidOctets(name));
    const hasValue = varbinds.some(({ oid, value }) => oid === name && "value" in value);
    if (hasValue) damage(datagram, at + oidOctets(name).length + 1, at - 3);
    return datagram;
  };
  const { link, requests } = await startPeer(script, { version: "2c" });
  const wanted = Object.keys(objects).map((oid) => ({ oid, bytes: 5 }));
  const walked = async (bulk) => {
    const branches = [A, B].map((root) => ({ root, bytes: 5 }));
    return (await walk(link, branches, { maxRows: 9, bulk })).flat().map(({ value }) => value);
  };
  for (const [at, { oid }] of wanted.entries()) {
    name = oid;
    const expected = sound.with(at, expect.objectContaining({ type: "malformed" }));
    requests.length = 0;
    expect([await getEach(link, wanted), requests.length]).toEqual([expected, 1]);
    expect([await walked(false), await walked(true)]).toEqual([expected, expected]);
  }
});
