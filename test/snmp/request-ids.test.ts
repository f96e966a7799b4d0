import { sysName } from "../../src/snmp/system-group.ts";
import { octets, reply, serving, SILENCE, startPeer } from "./peer.ts";

const GET = { type: "get", oids: [sysName] };
const named = (request, text, id = request.id) => ({ ...reply(request, [{ oid: sysName, value: octets(text) }]), id });
const nameFrom = async (link) => String((await link.exchange(GET)).varbinds[0].value.value);
const agent = serving({ [sysName]: octets("elm") });

describe.each([
  ["16 bits", 16, (id) => id & 0xffff],
  ["16 bits with a sign", 16, (id) => (id << 16) >> 16],
  ["16 bits whose sign fills 32", 16, (id) => ((id << 16) >> 16) >>> 0],
  ["15 bits", 15, (id) => id & 0x7fff],
  ["24 bits", 24, (id) => id & 0xffffff],
  ["8 bits", 8, (id) => id & 0xff],
  ["8 bits with a sign", 8, (id) => (id << 24) >> 24],
])("an agent that keeps %s of the id", (_, bits, cut) => {
  test("is understood at once, so that even a first SET is answered", async () => {
    const { link, requests } = await startPeer((request) => ({ ...agent(request), id: cut(request.id) }));
    await link.exchange({ type: "set", varbinds: [{ oid: sysName, value: octets("elm") }] });
    expect([await nameFrom(link), requests.length, link.traits.idBits]).toEqual(["elm", 2, bits]);
  });

  test("has no late reply taken for the next request's", async () => {
    const { link, requests } = await startPeer(
      (request, count) =>
        count === 1 ? SILENCE : [named(request, "late", cut(requests[0].id)), named(request, "new", cut(request.id))],
      { retries: 0 },
    );
    await expect(nameFrom(link)).rejects.toMatchObject({ code: "DEVICE_UNREACHABLE" });
    expect(await nameFrom(link)).toBe("new");
  });
});

test("short ids move to a new socket before they come round", async () => {
  const used = new Set();
  const { link, ports } = await startPeer((request) => {
    used.add(`${ports.size} ${request.id & 0xff}`);
    return named(request, "elm", request.id & 0xff);
  });
  for (let count = 0; count < 600; count++) await nameFrom(link);
  expect([used.size, ports.size]).toEqual([600, 3]);
});

test("an agent that keeps the whole id gets wide ones, and is held to them", async () => {
  const { link, requests } = await startPeer((request, count) => [
    ...(count > 1 ? [named(request, "forged", request.id & 0xffff)] : []),
    named(request, "lost", 0),
    agent(request),
  ]);
  for (let count = 0; count < 3; count++) expect(await nameFrom(link)).toBe("elm");
  expect(requests.every(({ id }) => id >= 2 ** 30 && id < 2 ** 31)).toBe(true);
  expect(link.traits.idBits).toBeUndefined();
});

test("an agent that starts to cut ids short costs one more try", async () => {
  const { link, requests } = await startPeer((request, count) =>
    count === 1 ? agent(request) : [named(request, "elm", request.id & 0xffff), ...(count === 2 ? [SILENCE] : [])],
  );
  expect([await nameFrom(link), await nameFrom(link), requests.length]).toEqual(["elm", "elm", 3]);
});
