import type { Logger } from "pino";

/** `npm start` passes a Ctrl-C on, so the same one arrives twice. */
const ECHO_MS = 500;

/**
 * Stops cleanly on SIGINT or SIGTERM. A second one ends the process at once. SIGHUP never does that: it is a clean stop
 * too, except in a `daemon`, where it may be meant to reload or to reopen a log.
 */
export function stopOnSignal(log: Logger, stop: () => Promise<unknown>, { daemon = false } = {}): void {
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
  const goOn = (signal: string): void =>
    log.warn({ signal }, "Nothing is reloaded. Restart to change the configuration");
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  process.on("SIGHUP", daemon ? goOn : onSignal);
}
