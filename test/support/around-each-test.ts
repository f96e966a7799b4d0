// What Jest's usual runner does around each test and ours leaves out: a deadline, and failing on a stray error.
import { inspect } from "node:util";
import { endTest } from "./clean-up.ts";

/** No test measures time. This only ends one that hangs, and has no deadline of its own. */
const DEADLINE_MS = 120_000;

const strays = [];
let interrupt;
for (const event of ["uncaughtException", "unhandledRejection"]) {
  process.on(event, (error) => (strays.push(error), interrupt?.()));
}

// The runner only lets go of a worker, which a socket left open would then keep alive.
process.on("disconnect", () => process.exit());

/** The runner loses a file's results to anything thrown that has no stack. */
const asError = (thrown) => (typeof thrown?.stack === "string" ? thrown : new Error(`Thrown: ${inspect(thrown)}`));

/** A stray error that comes between two steps fails the next. */
async function guarded(step, deadlineMs = DEADLINE_MS) {
  let timer;
  const interrupted = new Promise((resolve, reject) => {
    interrupt = resolve;
    timer = setTimeout(() => reject(new Error(`Not finished after ${deadlineMs} ms`)), deadlineMs);
  });
  try {
    await Promise.race([step(), interrupted]);
  } catch (thrown) {
    throw asError(thrown);
  } finally {
    clearTimeout(timer);
  }
}

function throwStray() {
  if (strays.length > 0) throw asError(strays.splice(0)[0]);
}

const asHook =
  (body, deadlineMs) =>
  async (...values) => {
    await guarded(() => body(...values), deadlineMs);
    throwStray();
  };

const asTest =
  (body, deadlineMs) =>
  async (...values) => {
    try {
      await guarded(() => body(...values), deadlineMs);
    } finally {
      await guarded(endTest);
      jest.restoreAllMocks();
      // Node reports a rejection only when the tick is over.
      await new Promise(setImmediate);
    }
    throwStray();
  };

function wrapped(define) {
  const each = (table) => (name, body, deadlineMs) => define.each(table)(name, asTest(body, deadlineMs));
  return Object.assign((name, body, deadlineMs) => define(name, asTest(body, deadlineMs)), define, { each });
}

globalThis.test = Object.assign(wrapped(test), { only: wrapped(test.only) });
for (const name of ["beforeAll", "beforeEach", "afterEach", "afterAll"]) {
  const define = globalThis[name];
  globalThis[name] = (body, deadlineMs) => define(asHook(body, deadlineMs));
}
