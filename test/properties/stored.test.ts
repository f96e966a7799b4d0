import { cpSync } from "node:fs";
import fc from "fast-check";
import { GatewayError, SetupError } from "../../src/errors.ts";
import { decodeBinRow, encodeBinRow } from "../../src/umc1000/protocol/bin-row.ts";
import { startWritableRig } from "../changes/mutations.ts";
import { change } from "../store/database/changing.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { querySqlite } from "../support/databases.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { startTestGateway } from "../support/rig.ts";
import { bytesLike, expectTyped, forAll, reshaped, textLike, unlessRefused } from "./inputs.ts";

test("any row of bins is a typed error, or holds no more than its bytes", async () => {
  const row = encodeBinRow({
    pluginType: 127,
    ports: 2,
    readAt: 1000,
    mark: 7,
    records: new Map([
      [1, "0102"],
      [2, "03"],
    ]),
  });
  await forAll(
    500,
    fc.oneof(
      bytesLike(row),
      fc.nat(row.length).map((length) => row.subarray(0, length)),
    ),
    async (bytes) => {
      const decoded = await unlessRefused(GatewayError, () => decodeBinRow(bytes));
      if (decoded) expect(encodeBinRow(decoded).length).toBeLessThanOrEqual(bytes.length);
    },
  );
});

describeWithPostgres("the import of an embedded database", () => {
  test("any damage to a record is a SetupError, or can be listed, and its key never changes the device again", async () => {
    const rig = await startWritableRig({ stateDir: scratchFolder(), simulator: { terminals: 2, shelves: 1 } });
    await change(rig, "a");
    await rig.gateway.close();
    const { settings: database, query } = await startPostgres();
    const damages = ["operations", "events"].map((table) => {
      const [{ record }] = querySqlite(rig.settings.stateDir, `select record from ${table} where record is not null`);
      return fc.tuple(
        fc.constant(table),
        fc.oneof(
          textLike(record),
          reshaped(JSON.parse(record)).map((odd) => JSON.stringify(odd)),
        ),
      );
    });
    await forAll(5, fc.oneof(...damages), async ([table, record]) => {
      await query("drop schema public cascade; create schema public");
      const stateDir = scratchFolder();
      cpSync(rig.settings.stateDir, stateDir, { recursive: true });
      querySqlite(stateDir, `update ${table} set record = ? where record is not null`, [record]);
      const moved = await unlessRefused(SetupError, () =>
        startTestGateway({ ...rig.settings, stateDir, database }, { clock: rig.clock }),
      );
      if (!moved) return;
      expectTyped(moved, await moved.query("{ auditTrail { nodes { id outcome } } eventHistory { nodes { at } } }"));
      expectTyped(moved, await change(moved, "a"));
      await moved.gateway.close();
    });
    expect(rig.simulator.changes).toHaveLength(1);
  });
});
