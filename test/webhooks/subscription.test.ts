import { readFileSync } from "node:fs";
import { loadFiles } from "../../src/cli/families.ts";
import { mutate } from "../changes/mutations.ts";
import { atRest, EMPTY_SLOT, LOOPBACK, POLL_MS, startPolled } from "../events/polled.ts";
import { codesOf } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { hooksOf, startHooked } from "./hooked.ts";
import { startReceiver } from "./receiver.ts";

const small = { terminals: 2, shelves: 1 };
const TEXT = "... on SoftwareMessage { text }";

test("the default subscription gives each event's plain fields, and costs the device nothing", async () => {
  const receiver = await startReceiver();
  receiver.hold();
  const settings = { traps: LOOPBACK, webhooks: [{ ...receiver.webhook, role: "operator" }] };
  const rig = await startPolled({ device: { writable: true, confirmSeconds: 0 } }, settings);
  const hooks = hooksOf(rig);
  await hooks.say("first");
  await receiver.got(1);
  const { system } = rig;
  const door = rig.raise("Door");
  system.insertPlugin(EMPTY_SLOT, 250);
  system.addShelf({ terminal: 2, shelf: 7 });
  system.renameTerminal(2, "Mill");
  system.autonomousEvent();
  await mutate(rig, "clearAgentCache");
  await rig.poll();
  system.clearAlarm(door);
  system.removePlugin(EMPTY_SLOT);
  system.setReachable(4, false);
  system.removeShelf({ terminal: 2, shelf: 7 });
  await rig.poll();
  rig.simulator.trapTarget = { ...LOOPBACK, port: rig.gateway.trapPort };
  system.passingEvent({ location: { terminal: 3 }, severity: "EVENT", userText: "Blip" });
  await rig.trapped(1);
  await rig.news();
  rig.gateway.pollers.close();
  await atRest(rig.gateway);

  const { roundTrips } = await rig.counting(async () => {
    receiver.answerWith(200);
    rig.clock.advance(10 * POLL_MS);
    await hooks.passTimeUntil(async () => (await hooks.status()).backlog === 0, 100);
  });
  expect(roundTrips).toBe(0);
  expect(receiver.posts.flatMap(({ errors = [], extensions = [] }) => [errors, extensions].flat())).toEqual([]);
  expect(Object.fromEntries(receiver.posts.map(({ type, data }) => [type, data.events]))).toMatchObject({
    ALARM_RAISED: { device: { name: "elm" }, alarm: { userText: "Door", severity: "MINOR", tl1: expect.any(String) } },
    ALARM_CLEARED: { __typename: "AlarmCleared", alarm: { userText: "Door" } },
    PASSING_ALARM: { alarm: { userText: "Blip" } },
    PLUGIN_INSERTED: { location: { label: "2-1-15" }, type: { code: 250 } },
    PLUGIN_REMOVED: { location: { label: "2-1-15" } },
    SHELF_ADDED: { location: { label: "2-7" } },
    SHELF_REMOVED: { location: { label: "2-7" } },
    TERMINAL_STATUS_CHANGED: { terminal: { number: expect.any(Number) } },
    PROVISIONING_CHANGED: { table: "TERMINAL_INFO" },
    AUTONOMOUS_EVENT: { messageType: 0xbb },
    OPERATION_FINISHED: { operation: { kind: "clearAgentCache", outcome: "APPLIED" } },
  });
});

test("the default subscription leaves out no kind of event that has fields of its own", () => {
  const schema = loadFiles([]).schema();
  const text = readFileSync("schema/default-webhook.graphql", "utf8");
  const shared = Object.keys(schema.getType("Event").getFields()).length;
  const own = schema
    .getPossibleTypes(schema.getType("Event"))
    .filter((type) => Object.keys(type.getFields()).length > shared);
  expect(own.map(({ name }) => name).filter((name) => !text.includes(`... on ${name} `))).toEqual([]);
});

test("a webhook gets, and counts as its backlog, only what its role, devices and arguments allow", async () => {
  const subscription = `subscription { events(kinds: [SOFTWARE_MESSAGE]) { ${TEXT} } }`;
  const rig = await startHooked({ devices: ["elm"], subscription }, { systems: { elm: small, oak: small } });
  rig.receiver.hold();
  await rig.say("one");
  await rig.say("another's", { device: "oak" });
  await rig.say("an operator's", { owner: "token:root" });
  await rig.say("another kind", { kind: "DEVICE_FOUND" });
  await rig.say("two");
  const [held] = await rig.receiver.got(1);
  expect((await rig.status()).backlog).toBe(2);
  rig.receiver.answerWith(200);
  held.response.end();
  await rig.caughtUp();
  expect(rig.receiver.texts()).toEqual(["one", "two"]);
});

test("the place follows the log past what is not wanted", async () => {
  const rig = await startHooked({ subscription: "subscription { events(kinds: [DEVICE_LOST]) { at } }" });
  await rig.say("unwanted");
  const end = await rig.gateway.services.store.events.latest();
  await rig.passTimeUntil(async () => (await rig.places.placeOf("tickets")) === end);
  expect(rig.receiver.posts).toEqual([]);
});

test("a device that is down costs the fields that need it, and a retry does not ask it again", async () => {
  const rig = await startHooked({ subscription: `subscription { events { ${TEXT} device { uptimeSeconds } } }` });
  rig.agent.fault = () => "loseReply";
  rig.receiver.answerWith(500);
  await rig.say("one");
  await rig.failed(1);
  const [post] = rig.receiver.posts;
  expect(post.data).toEqual({ events: { text: "one", device: { uptimeSeconds: null } } });
  expect(codesOf(post)).toEqual(["DEVICE_UNREACHABLE"]);
  rig.agent.fault = () => undefined;
  rig.receiver.answerWith(200);
  await rig.passTimeUntil(() => rig.receiver.posts.length > 1, 100);
  expect(rig.receiver.posts[1]).toMatchObject({ id: post.id, data: post.data, errors: post.errors });
});

test("an answer is held to the limits, and an unexpected error is masked", async () => {
  const subscription = `subscription { events { ... on DeviceFound { device { system { terminals { number } } } }
    ... on AlarmRaised { alarm { severity } } } }`;
  const rig = await startHooked({ subscription }, { limits: { objects: 4 } });
  await rig.say("", { kind: "DEVICE_FOUND" });
  await rig.say("", { kind: "ALARM_RAISED", alarm: {} });
  const [large, broken] = await rig.receiver.got(2);
  expect([large.type, large.data, codesOf(large)]).toEqual(["DEVICE_FOUND", null, ["LIMIT_EXCEEDED"]]);
  expect(broken.errors).toMatchObject([{ message: "Unexpected error." }]);
  expect(rig.logs.filter(({ msg }) => msg === "Unexpected error")).toHaveLength(1);
});

test("an event that a filter cannot judge is told as missed, and holds up no other", async () => {
  const rig = await startHooked({ subscription: `subscription { events(severities: [MAJOR]) { ${TEXT} } }` });
  await rig.say("", { kind: "ALARM_RAISED", alarm: {} });
  await rig.say("next");
  await rig.passTimeUntil(() => rig.receiver.texts().includes("next"));
  expect(rig.receiver.texts()).toEqual(["EVENTS_MISSED", "next"]);
  expect(rig.receiver.posts[0].missed).toMatchObject({ reason: "DAMAGED", count: 1 });
});

test("an event of a device that has left the configuration is still told", async () => {
  const rig = await startHooked({ subscription: `subscription { events(severities: [MAJOR]) { ${TEXT} } }` });
  await rig.say("", { device: "oak", kind: "ALARM_RAISED", alarm: {} });
  await rig.say("next");
  const [post] = await rig.receiver.got(2);
  expect(post).toMatchObject({ type: "ALARM_RAISED", device: "oak", data: null });
  expect(codesOf(post)).toEqual(["NOT_SUPPORTED"]);
});

test("an event from a newer gateway is left for one of those, and shows as a failure", async () => {
  const rig = await startHooked();
  await rig.say("newer", { format: 99 });
  await until(async () => (await rig.status()).lastFailure?.reason.includes("newer gateway"));
  expect([rig.receiver.posts, (await rig.status()).backlog]).toEqual([[], 1]);
});
