import { PollStarts } from "../../src/events/poll-starts.ts";

test("a poll waits behind one first poll at most, and first polls all get their turn", async () => {
  const starts = new PollStarts();
  const order = [];
  const start = (name, isFirst) => starts.wait(isFirst).then(() => order.push(name));
  await Promise.all([
    start("first 1", true),
    start("first 2", true),
    start("first 3", true),
    start("a", false),
    start("b", false),
  ]);
  expect(order.filter((name) => name !== "first 1")).toEqual(["a", "b", "first 2", "first 3"]);
});

test("each turn of the event loop starts one poll", async () => {
  const starts = new PollStarts();
  let started = 0;
  for (let poll = 0; poll < 5; poll++) void starts.wait(false).then(() => started++);
  const counts = [];
  while (started < 5) counts.push(await new Promise((resolve) => setImmediate(() => resolve(started))));
  expect(counts).toEqual([1, 2, 3, 4, 5]);
});
