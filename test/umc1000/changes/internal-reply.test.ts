import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { rewriting } from "../reads/rewriting.ts";

const tokens = ["admin", "operator"].map((role) => ({ name: role, token: role, role }));
const isFragment = ({ oid, value }) => oid.startsWith("1.3.6.1.4.1.2067.1.1.2.5.2.1.3.") && value.type === "octets";

// The fragments are spelt from the MIB: a version, a count, a length, the error code and the payload.
test.each([
  ["01010300aabb", "APPLIED", { errorCode: 0, payload: "aabb" }],
  ["01010105", "FAILED", { errorCode: 5, payload: "" }],
  ["02010105", "UNKNOWN", null],
])("an internal message answered with %s is %s, and only admins see the reply", async (fragment, outcome, reply) => {
  const rig = await startWritableRig({ auth: { tokens } });
  const value = { type: "octets", value: Buffer.from(fragment, "hex") };
  rewriting(rig.agent, (pdu) =>
    rig.simulator.changes.length === 0
      ? pdu
      : { ...pdu, varbinds: pdu.varbinds.map((varbind) => (isFragment(varbind) ? { ...varbind, value } : varbind)) },
  );
  await mutate(rig, "sendInternalMessage", undefined, { token: "admin" });
  const seenBy = async (token) =>
    (await rig.data("{ auditTrail { nodes { outcome internalReply { errorCode payload } } } }", { token })).auditTrail
      .nodes;
  expect(await seenBy("admin")).toEqual([{ outcome, internalReply: reply }]);
  expect(await seenBy("operator")).toEqual([{ outcome, internalReply: null }]);
  expect(rig.simulator.changes).toHaveLength(1);
});

test("another command's reply is no internal reply", async () => {
  const rig = await startWritableRig();
  await mutate(rig, "clearAgentCache");
  const { operation } = await rig.data('{ operation(idempotencyKey: "k1") { response internalReply { errorCode } } }');
  expect(operation).toEqual({ response: ["01"], internalReply: null });
});
