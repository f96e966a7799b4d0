import { wallClockAt } from "../../../src/umc1000/protocol/wall-clock.ts";

/** What the clock showed at a time of commands 18 and 19. */
export const wallClockOfDeviceSeconds = (seconds) => wallClockAt(Date.UTC(1992, 0, 1) + seconds * 1000, "UTC");
