// Loaded ahead of a gateway. Its monotonic clock runs on by what the file says, so that a long pause takes no time.
import { readFileSync } from "node:fs";

const now = performance.now.bind(performance);
performance.now = () => now() + Number(readFileSync(process.env.SKIPPED_MS_FILE, "utf8"));
