import { isatty } from "node:tty";
import type { Logger } from "pino";

/** `npm start` passes a Ctrl-C on, so the same one arrives twice. */
const ECHO_MS = 500;

/** Whether the terminal that the process began on has been closed, which is the other meaning of SIGHUP. */
const hasLostTerminal = (): boolean => process.stdout.isTTY && !isatty(process.stdout.fd);

/**
 * Takes SIGHUP from now on, so that one during the start does not end the process. Give the result what reloads, once
 * there is something to reload. Signals that come while a reload waits to begin are that one reload.
 */
export function reloadOnHangUp(): (reload: () => Promise<unknown>) => void {
  let begin: (reload: () => Promise<unknown>) => void = () => {};
  const ready = new Promise<() => Promise<unknown>>((resolve) => (begin = resolve));
  let turn: Promise<unknown> = ready;
  let isWaiting = false;
  process.on("SIGHUP", () => {
    if (isWaiting || hasLostTerminal()) return;
    isWaiting = true;
    turn = turn.then(async () => {
      isWaiting = false;
      await (
        await ready
      )();
    });
  });
  return begin;
}

/**
 * Stops cleanly on SIGINT or SIGTERM. A second one ends the process at once. SIGHUP never does that: it is a clean stop
 * too, unless the process `reloads` and still has its terminal, or never had one.
 */
export function stopOnSignal(log: Logger, stop: () => Promise<unknown>, { reloads = false } = {}): void {
  let firstAt: number | undefined;
  let stopping = false;
  const onSignal = (signal: string): void => {
    if (signal !== "SIGHUP" && performance.now() - (firstAt ??= performance.now()) > ECHO_MS) process.exit(1);
    if (stopping) return;
    stopping = true;
    log.info({ signal }, "Stopping");
    stop().then(
      () => log.info("Stopped"),
      (error: unknown) => {
        log.error({ err: error }, "The stop failed");
        process.exit(1);
      },
    );
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  process.on("SIGHUP", (signal) => (!reloads || hasLostTerminal()) && onSignal(signal));
}
