import { restartedBetween } from "../../src/snmp/uptime.ts";

const [HOUR, DAY, WRAP] = [3600, 86_400, 2 ** 32 / 100];
const sample = (atSeconds, upSeconds, replyMs = 20) => ({
  ticks: Math.round(upSeconds * 100),
  askedAt: atSeconds * 1000,
  answeredAt: atSeconds * 1000 + replyMs,
});

test.each([
  ["a steady agent", sample(0, DAY), sample(30, DAY + 30), false],
  ["a steady agent that has only just started", sample(0, 0.5), sample(30, 30.5), false],
  ["an uptime of whole seconds that has not moved", sample(0, DAY), sample(0.9, DAY), false],
  ["an uptime of whole minutes that has not moved", sample(0, DAY), sample(50, DAY), false],
  ["a clock that runs slow", sample(0, 10), sample(DAY, 10 + DAY * 0.995), false],
  ["a slow reply", sample(0, 5.9, 3000), sample(4, 7), false],
  ["the wrap after 497 days", sample(0, WRAP - 10), sample(30, 20), false],
  ["an uptime that fell", sample(0, DAY), sample(30, 12), true],
  ["a restart shortly before the wrap", sample(0, WRAP - HOUR), sample(30, 12), true],
  ["a restart shortly after the wrap", sample(0, WRAP - 10), sample(HOUR, 60), true],
  ["a restart followed by a longer run", sample(0, 600), sample(HOUR, 3000), true],
  ["a restart that left the uptime the same", sample(0, 20), sample(30, 20), true],
])("%s", (_, earlier, later, restarted) => {
  expect(restartedBetween(earlier, later)).toBe(restarted);
  expect(restartedBetween(later, earlier)).toBe(restarted);
});
