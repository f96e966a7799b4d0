import { connectRaw, headOf } from "../../support/raw-http.ts";
import { speakerOf, TEXTS, textsOf } from "../../support/events.ts";
import { newKey, startIssuer } from "../../support/issuer.ts";
import { startRig } from "../../support/rig.ts";
import { subscribeBySse, subscribeByWebSocket } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { devicesWith, namesOf, tokenOf } from "./reloading.ts";

const [noc, partner] = [tokenOf("noc", "admin"), tokenOf("partner")];
const NAMES = "{ devices { nodes { name } } }";
const OAKS = `subscription { events(device: "oak") { cursor } }`;

async function start(auth = {}) {
  const rig = await startRig({ systems: { elm: {}, oak: {} }, auth: { tokens: [noc, partner], ...auth } });
  return { ...rig, say: speakerOf(rig), withTokens: (...tokens) => rig.reload({ auth: { ...auth, tokens } }) };
}

test("a token is revoked, narrowed or added, also for an answer that is being repeated", async () => {
  const rig = await start();
  for (let time = 0; time < 4; time++) for (const token of ["noc", "partner"]) await rig.data(NAMES, { token });
  await rig.withTokens({ ...noc, devices: ["oak"] }, tokenOf("new"));
  expect((await rig.query(NAMES, { token: "partner" })).status).toBe(401);
  expect([await namesOf(rig, { token: "noc" }), await namesOf(rig, { token: "new" })]).toEqual([
    ["oak"],
    ["elm", "oak"],
  ]);
  const scrape = await fetch(new URL("/metrics", rig.url), { headers: { authorization: "Bearer partner" } });
  expect(scrape.status).toBe(401);
});

test("a request whose body comes after its token was revoked is refused", async () => {
  const rig = await start();
  const body = JSON.stringify({ query: NAMES });
  const peer = await connectRaw(rig.url);
  const headers = ["Content-Type: application/json", `Content-Length: ${body.length}`, "Expect: 100-continue"];
  peer.send(headOf("POST /graphql", "Authorization: Bearer partner", ...headers));
  await peer.got(1);
  await rig.withTokens(noc);
  peer.send(body);
  expect((await peer.got(2)).map(({ status }) => status)).toEqual([100, 401]);
});

test("the console and the listed origins follow", async () => {
  const rig = await start();
  const origin = "https://noc.example";
  const ask = async () => {
    const { status, headers } = await fetch(new URL("/console/", rig.url), { headers: { origin } });
    return [status, headers.get("access-control-allow-origin")];
  };
  await rig.reload({ console: false });
  expect(await ask()).toEqual([404, null]);
  await rig.reload({ cors: { origins: [origin] } });
  expect(await ask()).toEqual([200, origin]);
});

describe.each([
  ["server-sent events", subscribeBySse],
  ["graphql-ws", subscribeByWebSocket],
])("a subscription over %s", (_, subscribeTo) => {
  async function open(rig, token, query = TEXTS) {
    const before = rig.gateway.feed.subscribers;
    const subscriber = await subscribeTo(rig.url, query, { token });
    await until(() => rig.gateway.feed.subscribers > before);
    return subscriber;
  }

  test("stays open and misses nothing, while a revoked caller's ends with a cursor", async () => {
    const rig = await start();
    const [kept, revoked] = [await open(rig, "noc"), await open(rig, "partner")];
    await rig.say("before");
    await revoked.got(1);
    await rig.withTokens(noc);
    await Promise.all([rig.say("during"), rig.withTokens(noc), rig.withTokens(noc), rig.say("after")]);
    expect(textsOf(await kept.got(3))).toEqual(["before", "during", "after"]);
    expect((await revoked.failure()).extensions).toEqual({ code: "UNAUTHENTICATED", cursor: expect.any(String) });
    expect([textsOf(revoked.events), kept.ended, rig.gateway.feed.subscribers]).toEqual([["before"], false, 1]);
  });

  test("follows its caller's devices, and ends if it is for one that has gone", async () => {
    const rig = await start();
    const [all, one] = [await open(rig, "partner"), await open(rig, "partner", OAKS)];
    const [elm, oak] = rig.settings.devices;
    const tokens = [{ ...partner, devices: ["elm", "ash"] }];
    await rig.reload({ auth: { tokens }, devices: [elm, oak, { ...oak, name: "ash" }] });
    for (const device of ["oak", "ash", "elm"]) await rig.say(device, { device });
    expect(textsOf(await all.got(2))).toEqual(["ash", "elm"]);
    expect([(await one.failure()).extensions.code, one.events]).toEqual(["FORBIDDEN", []]);
  });

  test("gets no more of other callers' events once its role is lower", async () => {
    const rig = await start();
    const subscriber = await open(rig, "noc");
    await rig.say("theirs", { owner: "token:other" });
    await subscriber.got(1);
    await rig.withTokens({ ...noc, role: "viewer" });
    await rig.say("theirs too", { owner: "token:other" });
    await rig.say("anybody's");
    expect(textsOf(await subscriber.got(2))).toEqual(["theirs", "anybody's"]);
  });

  test("reads its events' fields at the device's new address", async () => {
    const rig = await startRig({ systems: { elm: { terminals: 2 }, oak: { terminals: 3 } } });
    const query = "subscription { events { device { ... on Device { system { terminals { number } } } } } }";
    const subscriber = await open(rig, undefined, query);
    await rig.reload(devicesWith(rig, { elm: { port: rig.simulators.oak.port }, oak: null }));
    await speakerOf(rig)("moved");
    expect((await subscriber.got(1))[0].device.system.terminals).toHaveLength(3);
  });

  test("from before there was any auth ends when its JWT expires", async () => {
    const rig = await startRig();
    const key = await newKey("one", { exp: Math.floor(rig.clock.now() / 1000) + 5 });
    const { jwksUrl } = await startIssuer(key);
    const [subscriber, say] = [await open(rig, key.token), speakerOf(rig)];
    await rig.reload({ auth: { jwt: { jwksUrl } } });
    await say("in time");
    await subscriber.got(1);
    rig.clock.advance(5000);
    expect(rig.gateway.feed.subscribers).toBe(0);
    expect((await subscriber.failure()).extensions.code).toBe("UNAUTHENTICATED");
  });

  test("by a JWT outlasts its issuer's outage, and ends when the issuer's roles no longer admit it", async () => {
    const key = await newKey("one");
    const issuer = await startIssuer(key);
    const jwt = { jwksUrl: issuer.jwksUrl };
    const rig = await start({ jwt });
    const subscriber = await open(rig, key.token);
    issuer.status = 503;
    await rig.withTokens(noc);
    await rig.say("still there");
    expect(textsOf(await subscriber.got(1))).toEqual(["still there"]);
    await rig.data(NAMES, { token: key.token });
    await rig.reload({ auth: { jwt: { ...jwt, roles: { staff: "viewer" } } } });
    expect([(await subscriber.failure()).extensions.code, issuer.fetches]).toEqual(["UNAUTHENTICATED", 1]);
  });
});
