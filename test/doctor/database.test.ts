import { describeOnBothEngines } from "../support/databases.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { runUntil, startCollecting } from "../umc1000/history/collecting.ts";
import { startPatient } from "./patient.ts";

const small = { terminals: 1, shelves: 1 };
const finding = (status, text) => ({ status, message: expect.stringContaining(text) });

describeOnBothEngines("the doctor", (startEngine) => {
  test("says what the database holds, and how far the collector is behind", async () => {
    const { settings, query } = await startEngine();
    const examine = async (clock = undefined) =>
      (await (await startPatient({ ...small, clock, settings, device: { collect: "LINE_15_MIN" } })).doctor()).found;
    expect(await examine()).toMatchObject({
      database: finding("ok", "No gateway"),
      collector: finding("note", "Nothing has"),
    });

    const rig = await startCollecting(settings);
    await runUntil("2026-07-04T12:06:00Z", rig);
    expect(await examine(rig.clock)).toMatchObject({
      database: finding("ok", "version 3"),
      collector: finding("ok", "up to date"),
    });
    await rig.gateway.close();
    rig.clock.advance(3_600_000);
    expect((await examine(rig.clock)).collector).toMatchObject(finding("note", "elm by 35 minutes"));
    await query("insert into migrations values (999)");
    expect((await examine()).database).toMatchObject(finding("problem", "newer release"));
  });
});

describeWithPostgres("the doctor finds a PostgreSQL", () => {
  const examine = async (database) =>
    (await (await startPatient({ ...small, settings: { database } })).doctor()).found.database;

  test.each([
    ["that does not sync", { fsync: "off" }, "could forget"],
    ["that is read-only", { default_transaction_read_only: "on" }, "read-only"],
  ])("%s", async (_, settings, message) => {
    expect(await examine((await startPostgres(settings)).settings)).toMatchObject(finding("problem", message));
  });

  test("that lacks the database or the user, or is down", async () => {
    const server = await startPostgres();
    expect(await examine({ url: `${server.url}x` })).toMatchObject(finding("problem", "it does not exist"));
    expect(await examine({ url: server.url.replace("umc@", "other@") })).toMatchObject(
      finding("problem", "user or password"),
    );
    await server.stop();
    expect(await examine(server.settings)).toMatchObject(finding("problem", "cannot be reached"));
  });
});
