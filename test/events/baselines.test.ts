import { describeWithRedis, PATIENT_MS, startRedis } from "../support/redis.ts";
import { startPolled } from "./polled.ts";

describeWithRedis("a baseline that outlasts its gateway", () => {
  test("is not compared with another device that has been given the name", async () => {
    const redis = { url: (await startRedis()).url, timeoutMs: 10 * PATIENT_MS };
    const first = await startPolled({ terminals: 6 }, { redis });
    await first.gateway.close();

    const moved = await startPolled({ seed: 9, terminals: 3 }, { redis });
    expect(await moved.gateway.services.store.events.read(first.start, 10)).toEqual([]);
    moved.raise("Door");
    expect((await moved.poll()).filter((line) => !line.startsWith("TerminalStatus"))).toEqual(["AlarmRaised Door"]);
  });
});
