// Runs the compose file's own commands as processes on loopback, with other host names and ports.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { writeConfig } from "../support/process.ts";
import { describeWithRedis, freePort } from "../support/redis.ts";
import { clientOf, codesOf } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { commandOf, image } from "./dockerfile.ts";
import { run, startServer } from "./scratch.ts";

const secrets = { ADMIN_TOKEN: "admin-secret", VIEWER_TOKEN: "viewer-secret", REDIS_PASSWORD: "redis-secret" };
const text = readFileSync("docker/compose.yml", "utf8").replace(/\$\{(\w+):\?\}/g, (_, name) => secrets[name]);
const { services } = parse(text, { merge: true });

async function freeUdpPort() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const { port } = socket.address();
  await once(socket.close(), "close");
  return port;
}

/** Each of the things to replace must be there, so that the files cannot drift apart. */
function swap(original, replacements) {
  return Object.entries(replacements).reduce((result, [from, to]) => {
    expect(result).toContain(from);
    return result.replaceAll(from, to);
  }, original);
}

const wordsOf = (command) => command.replaceAll('"', "").split(" ");
const startImage = (words, ready, variables) =>
  startServer([...commandOf("ENTRYPOINT"), ...words], ready, process.cwd(), variables);

test("the image does not run as root", () => {
  expect(image.USER).toBe("node");
});

describeWithRedis("the compose file", () => {
  test("gives two healthy gateways that hear traps, share their keys and stop on SIGTERM", async () => {
    const redisPort = await freePort();
    const trapPorts = { "gateway-1": await freeUdpPort(), "gateway-2": await freeUdpPort() };
    await startServer(wordsOf(`${services.redis.command} --bind 127.0.0.1 --port ${redisPort}`), /Ready to accept/);
    const simulate = swap(services.simulator.command, {
      "--host 0.0.0.0 --port 1161": "--host 127.0.0.1 --port 0",
      "gateway-1:1162": `127.0.0.1:${trapPorts["gateway-1"]}`,
      "gateway-2:1162": `127.0.0.1:${trapPorts["gateway-2"]}`,
    });
    const simulator = await startImage(wordsOf(simulate), /"port":(\d+)/);

    const starting = Object.entries(trapPorts).map(async ([name, trapPort]) => {
      const { command, environment, volumes } = services[name];
      const [file, mounted] = volumes[0].split(":");
      const config = swap(readFileSync(`docker/${file}`, "utf8"), {
        "0.0.0.0, port: 4000": "127.0.0.1, port: 0",
        "0.0.0.0, port: 1162": `127.0.0.1, port: ${trapPort}`,
        "redis:6379": `127.0.0.1:${redisPort}`,
        "host: simulator": "host: 127.0.0.1",
        "port: 1161": `port: ${simulator.match[1]}`,
        "/app/": `${process.cwd()}/`,
      });
      const words = wordsOf(swap(command.join(" "), { [mounted]: writeConfig(config) }));
      const gateway = await startImage(words, /"url":"(http.*?)"/, environment);
      return { ...gateway, ...clientOf(gateway.match[1]) };
    });
    const gateways = await Promise.all(starting);

    const change = `mutation { activateAco(input: { system: "elm", idempotencyKey: "k", type: STANDARD }) {
      operation { outcome requestedAt } } }`;
    const admin = { token: secrets.ADMIN_TOKEN };
    for (const { url } of gateways) await until(async () => (await fetch(new URL("/readyz?changes", url))).ok);
    const first = await gateways[0].data(change, admin);
    expect(first.activateAco.operation.outcome).toBe("APPLIED");
    expect(await gateways[1].data(change, admin)).toEqual(first);
    expect(codesOf(await gateways[1].query(change, { token: secrets.VIEWER_TOKEN }))).toEqual(["FORBIDDEN"]);

    for (const { url, stop, output } of gateways) {
      const headers = { authorization: `Bearer ${admin.token}` };
      const metrics = async () => (await fetch(new URL("/metrics", url), { headers })).text();
      await until(async () => /traps.*"accepted"\} [1-9]/.test(await metrics()));
      const [node, flag, script] = commandOf("HEALTHCHECK");
      await run(".", node, flag, swap(script, { "127.0.0.1:4000": new URL(url).host }));
      expect(output()).not.toMatch(/appendonly|appendfsync|maxmemory/);
      expect(await stop("SIGTERM")).toBe(0);
    }
  });
});
