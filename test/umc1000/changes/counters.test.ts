import { mutate } from "../../changes/mutations.ts";
import { startMeasuring } from "../schema/measurements/asking.ts";

test.each(["clearPmBins", "clearPmAttributes"])(
  "after %s the card's finished bin is read again, and another card's is not",
  async (kind) => {
    const rig = await startMeasuring({ device: { writable: true } });
    const bin = 'pmBins(type: LINE_DAILY, port: 1, until: "2026-07-01T00:00:00Z") { finished raw }';
    const slotsRead = async () => {
      rig.sent(18);
      for (const place of ["2-1-4", "2-1-5"]) expect((await rig.card(place, bin)).pmBins[0].finished).toBe(true);
      return rig.sent(18).map(({ slot }) => slot);
    };
    expect(await slotsRead()).toEqual([4, 5]);
    expect((await mutate(rig, kind)).operation.outcome).toBe("ACCEPTED");
    expect(await slotsRead()).toEqual([4]);
  },
);

test("an IMA card's cell counts are cleared by the group numbers that read them", async () => {
  const rig = await startMeasuring({ device: { writable: true } }, { cardTypes: [{ type: "0x92", family: "ima" }] });
  const place = { terminal: 2, shelf: 1, slot: 15 };
  rig.system.insertPlugin(place, 0x92);
  const clear = (port) => mutate(rig, "clearAtmStatistics", { ...place, port, idempotencyKey: `k${port}` });
  expect((await clear(4)).userErrors).toMatchObject([{ message: "port must be from 0 to 3, not 4" }]);
  expect((await clear(0)).operation.outcome).toBe("ACCEPTED");
  expect(rig.sent(15)).toMatchObject([{ port: 0 }]);
});
