import assert from "node:assert";
import { run, scratchFile, TOKEN } from "./processes.ts";

/**
 * Asks one query over 32 connections, with wrk. With `varied`, each request has a variable of its own, so that no answer
 * can be repeated. With `shelves`, it also names one of 8 shelves of 4 terminals. With `settled`, the first requests wait until all the connections have been accepted.
 */
export async function load(
  url,
  query,
  seconds,
  { varied = false, shelves = false, settled = false, gzip = false } = {},
) {
  const start = JSON.stringify({ query }).slice(0, -1);
  const shelf = shelves ? `"terminal":]] .. (2 + n % 4) .. [[,"shelf":]] .. (1 + math.floor(n / 4) % 8) .. [[,` : "";
  const script = scratchFile(
    "post.lua",
    `wrk.method = "POST"; wrk.headers["Content-Type"] = "application/json"; wrk.headers["Authorization"] = "Bearer ${TOKEN}"
     ${gzip ? `wrk.headers["Accept-Encoding"] = "gzip"` : ""}
     wrk.body = [[${start}}]]; n = os.time() * 100000
     ${varied ? `request = function() n = n + 1; return wrk.format(nil, nil, nil, [[${start},"variables":{${shelf}"n":"]] .. string.format("%.0f", n) .. [["}}]]) end` : ""}
     ${settled ? "first = 32; delay = function() first = first - 1; return first >= 0 and 100 or 0 end" : ""}
     done = function(all, latency) print("Totals", all.requests, all.bytes, all.duration, latency.max) end`,
  );
  // wrk leaves a request that outlasts its time-out out of the latencies.
  const { stdout } = await run("wrk", ["-t1", "-c32", `-d${seconds}s`, "--timeout", "30s", "-s", script, url]);
  assert.doesNotMatch(stdout, /Non-2xx|Socket errors/);
  const [requests, bytes, microseconds, slowest] = /^Totals\t(.*)/m.exec(stdout)[1].split("\t").map(Number);
  return { rate: (requests / microseconds) * 1e6, slowestMs: slowest / 1000, bytesEach: bytes / requests };
}
