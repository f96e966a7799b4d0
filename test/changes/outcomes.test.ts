// What the gateway may conclude from a reply or a read-back, and what it may not.
import { ANONYMOUS } from "../../src/fleet/access.ts";
import { switchProtection } from "../../src/umc1000/changes/protection.ts";
import { secondGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { mutate, mutations, startWritableRig } from "./mutations.ts";

const isCommand = (id, { type, oids }) => type === "get" && oids[0].includes(`.5.1.1.3.${id}.`);
const outcomeOf = async (...args) => (await mutate(...args)).operation.outcome;

/** Gives each request that opens this command the fault that `act` returns. */
function atCommand(rig, id, act) {
  rig.agent.fault = (request) => (isCommand(id, request) ? act() : undefined);
}

describe("an error from the agent", () => {
  function failAfterGet(rig, id) {
    rig.agent.fault = () => (isCommand(id, rig.agent.requests.at(-2) ?? {}) ? "genErr" : undefined);
  }

  test("is FAILED where it refuses the command's GET at once", async () => {
    const rig = await startWritableRig();
    atCommand(rig, 21, () => "genErr");
    expect([await outcomeOf(rig, "activateSoftware"), rig.simulator.changes]).toEqual(["FAILED", []]);
  });

  test("is overruled by a read-back that shows the change", async () => {
    const rig = await startWritableRig();
    failAfterGet(rig, 21);
    expect([await outcomeOf(rig, "activateSoftware"), rig.simulator.changes.length]).toEqual(["APPLIED", 1]);
  });

  test("is FAILED where it comes at once in place of the reply", async () => {
    const rig = await startWritableRig({ simulator: { firmware: { runsAt: "firstGetNext" } } });
    failAfterGet(rig, 21);
    expect([await outcomeOf(rig, "activateSoftware"), rig.simulator.changes]).toEqual(["FAILED", []]);
  });

  test.each([
    ["activateSoftware", (request) => isCommand(21, request)],
    ["updateTerminal", ({ type }) => type === "set"],
  ])("to %s is UNKNOWN when it comes as the agent's own time-out runs out", async (kind, isChange) => {
    const rig = await startWritableRig();
    rig.agent.fault = (request) => (isChange(request) ? (rig.clock.advance(1000), "genErr") : undefined);
    expect(await outcomeOf(rig, kind)).toBe("UNKNOWN");
  });
});

describe("a clock that is a few seconds slow", () => {
  async function slow() {
    const rig = await startWritableRig();
    rig.system.setClock(rig.clock.now() - 8000);
    return rig;
  }

  test("is not taken for set because it ran on while a lost SET was awaited", async () => {
    const rig = await slow();
    rig.agent.fault = ({ type }) => (type === "set" ? "loseRequest" : undefined);
    rig.agent.onSilence = () => rig.clock.advance(13_000);
    expect([await outcomeOf(rig, "setClock", {}), rig.simulator.changes]).toEqual(["UNKNOWN", []]);
  });

  test("shows a SET whose reply was lost", async () => {
    const rig = await slow();
    rig.agent.fault = ({ type }) => (type === "set" ? "loseReply" : undefined);
    rig.agent.onSilence = () => rig.clock.advance(13_000);
    expect(await outcomeOf(rig, "setClock", {})).toBe("APPLIED");
  });
});

test.each([
  ["loseRequest", "UNKNOWN"],
  ["genErr", "FAILED"],
])("a card that fails by itself is not taken for a reset that met %s", async (fault, outcome) => {
  const rig = await startWritableRig();
  atCommand(rig, 21, () => (rig.system.setPluginStatus(mutations.resetPlugin.input, "FAILED"), fault));
  expect([await outcomeOf(rig, "resetPlugin"), rig.simulator.changes]).toEqual([outcome, []]);
});

test("a reset that the agent took is APPLIED while the card is away", async () => {
  const rig = await startWritableRig();
  rig.system.upgradeMs = 5000;
  expect(await outcomeOf(rig, "resetPlugin")).toBe("APPLIED");
});

test.each([
  ["switchProtection", 22, { terminal: 2, shelf: 1, slot: 1 }, failOver],
  ["rebootAgent", 7, { terminal: 1, shelf: 1, slot: 3 }, ({ simulator }) => simulator.restart()],
])("a lost %s is not credited with what a later reset did", async (kind, id, card, followReset) => {
  const rig = await startWritableRig();
  atCommand(rig, id, () => "loseRequest");
  expect(await outcomeOf(rig, kind)).toBe("UNKNOWN");
  await mutate(rig, "resetPlugin", { ...card, idempotencyKey: "k2" });
  followReset(rig);
  expect([await outcomeOf(rig, kind), rig.simulator.changes.length]).toEqual(["UNKNOWN", 1]);
});

function failOver({ system }) {
  system.setPluginStatus({ terminal: 2, shelf: 1, slot: 1 }, "STANDBY");
  system.setPluginStatus({ terminal: 2, shelf: 1, slot: 2 }, "ACTIVE");
}

test("a retry whose checks meet its own change, made elsewhere meanwhile, gets that operation", async () => {
  const rig = await startWritableRig({ device: { timeoutMs: 600_000 } });
  // A second gateway on the same store, whose lock keeps nobody out, as when one has expired.
  const other = secondGateway(rig);
  let held = false;
  rig.agent.onSilence = () => (held = true);
  rig.agent.fault = () => (held ? undefined : { delayRequestMs: 50 });
  const reads = other.fleet.readsFor({ id: ANONYMOUS, name: "anonymous", role: "admin" }, {});
  const order = { device: "elm", idempotencyKey: "k1", dryRun: false };
  const retry = other.backend.pipeline.submit(reads, switchProtection, order, mutations.switchProtection.input);
  await until(() => held);
  expect(await outcomeOf(rig, "switchProtection")).toBe("APPLIED");
  rig.clock.advance(50);
  expect([(await retry).outcome, rig.simulator.changes.length]).toEqual(["APPLIED", 1]);
});
