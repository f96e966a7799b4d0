// Runs the compose file's own commands as processes on loopback, with other host names and ports.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "yaml";
import { scratchFolder } from "../support/clean-up.ts";
import { describeWithPostgres, postgresProgram, startPostgres } from "../support/postgres.ts";
import { writeConfig } from "../support/process.ts";
import { describeWithRedis, freePort } from "../support/redis.ts";
import { clientOf, codesOf } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { commandOf, image } from "./dockerfile.ts";
import { run, startServer } from "./scratch.ts";

const secrets = { ADMIN_TOKEN: "admin-secret", VIEWER_TOKEN: "viewer-secret", REDIS_PASSWORD: "redis-secret" };
const admin = { token: secrets.ADMIN_TOKEN };
const viewer = { token: secrets.VIEWER_TOKEN };

/** As Compose reads them, with these variables set. */
function servicesWith(variables) {
  const text = readFileSync("docker/compose.yml", "utf8")
    .replace(/\$\{(\w+):\?\}/g, (_, name) => variables[name])
    .replace(/\$\{(\w+):-(.*?)\}/g, (_, name, fallback) => variables[name] ?? fallback);
  return parse(text, { merge: true }).services;
}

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

/** What the official image makes of its variables: a user, a database, and no way in without the password. */
async function startPostgresService({ environment, healthcheck }) {
  const { POSTGRES_USER: user, POSTGRES_DB: name, POSTGRES_PASSWORD: password } = environment;
  const { port, query } = await startPostgres();
  await query(`alter role ${user} password '${password}'`);
  await query(`create database ${name}`);
  const [{ hba_file }] = await query("show hba_file");
  writeFileSync(hba_file, "host all all all scram-sha-256\n");
  await query("select pg_reload_conf()");
  await until(() => query("select 1").then(() => false, Boolean));
  const [, program, ...flags] = wordsOf(swap(healthcheck.test.join(" "), { 5432: port }));
  await run(".", join(dirname(realpathSync(postgresProgram("initdb"))), program), ...flags);
  return port;
}

/** Starts all but the gateways. */
async function startServices(variables) {
  const services = servicesWith(variables);
  const postgresPort = await startPostgresService(services.postgres);
  const [redisPort, redisVolume] = [await freePort(), scratchFolder()];
  const redisCommand = wordsOf(`${services.redis.command} --bind 127.0.0.1 --port ${redisPort}`);
  const startRedis = () => startServer(redisCommand, /Ready to accept/, redisVolume);
  const redis = await startRedis();
  const trapPorts = { "gateway-1": await freeUdpPort(), "gateway-2": await freeUdpPort() };
  const simulate = swap(services.simulator.command, {
    "--host 0.0.0.0 --port 1161": "--host 127.0.0.1 --port 0",
    "gateway-1:1162": `127.0.0.1:${trapPorts["gateway-1"]}`,
    "gateway-2:1162": `127.0.0.1:${trapPorts["gateway-2"]}`,
  });
  const simulator = await startImage(wordsOf(simulate), /"port":(\d+)/);

  async function startGateway(name, edit = (config) => config) {
    const { command, environment, volumes } = services[name];
    const [file, mounted] = volumes[0].split(":");
    const config = swap(readFileSync(`docker/${file}`, "utf8"), {
      "0.0.0.0, port: 4000": "127.0.0.1, port: 0",
      "0.0.0.0, port: 1162": `127.0.0.1, port: ${trapPorts[name]}`,
      "postgres:5432": `127.0.0.1:${postgresPort}`,
      "redis:6379": `127.0.0.1:${redisPort}`,
      "host: simulator": "host: 127.0.0.1",
      "port: 1161": `port: ${simulator.match[1]}`,
      "/app/": `${process.cwd()}/`,
    });
    const path = writeConfig(edit(config));
    const gateway = await startImage(
      wordsOf(swap(command.join(" "), { [mounted]: path })),
      /"url":"(http.*?)"/,
      environment,
    );
    const readiness = () => fetch(new URL("/readyz?changes", gateway.match[1]));
    await until(async () => (await readiness()).ok);
    return { ...gateway, ...clientOf(gateway.match[1]), readiness, stateDir: join(dirname(path), "state") };
  }

  const startGateways = () => Promise.all(Object.keys(trapPorts).map((name) => startGateway(name)));
  return { redis, startRedis, startGateway, startGateways };
}

const CHANGE = `mutation { activateAco(input: { system: "elm", idempotencyKey: "k", type: STANDARD }) {
  operation { outcome requestedAt } } }`;
const TRAIL = "{ auditTrail { nodes { outcome requestedAt } } }";

test("the image does not run as root", () => {
  expect(image.USER).toBe("node");
});

describeWithRedis("the compose file", () => {
  describeWithPostgres("on PostgreSQL", () => {
    test("gives two healthy gateways that hear traps, share their keys and history, and stop on SIGTERM", async () => {
      const { startGateways } = await startServices({ ...secrets, DATABASE_PASSWORD: "database-secret" });
      const gateways = await startGateways();

      const first = await gateways[0].data(CHANGE, admin);
      expect(first.activateAco.operation.outcome).toBe("APPLIED");
      expect(await gateways[1].data(CHANGE, admin)).toEqual(first);
      expect(codesOf(await gateways[1].query(CHANGE, viewer))).toEqual(["FORBIDDEN"]);

      const from = new Date(Date.now() - 3 * 86_400_000).toISOString();
      const history = `{
        alarmHistory(first: 1) { nodes { id } }
        system(name: "elm") { pmHistory(terminal: 2, shelf: 1, slot: 4, type: LINE_15_MIN, from: "${from}") { bins { start } } }
      }`;
      // Only one of them polls and collects, and both must know what it found.
      for (const { data } of gateways) {
        await until(async () => {
          const { alarmHistory, system } = await data(history, viewer);
          return alarmHistory.nodes.length > 0 && system.pmHistory.bins.length > 0;
        });
      }

      for (const { url, data, stop, output, readiness, stateDir } of gateways) {
        expect((await (await readiness()).json()).database).toMatchObject({ engine: "postgres", available: true });
        expect((await data(TRAIL, admin)).auditTrail.nodes).toEqual([first.activateAco.operation]);
        const headers = { authorization: `Bearer ${admin.token}` };
        const metrics = async () => (await fetch(new URL("/metrics", url), { headers })).text();
        await until(async () => /traps.*"accepted"\} [1-9]/.test(await metrics()));
        const [node, flag, script] = commandOf("HEALTHCHECK");
        await run(".", node, flag, swap(script, { "127.0.0.1:4000": new URL(url).host }));
        expect(await stop("SIGTERM")).toBe(0);
        expect(output()).not.toMatch(/"level":(40|50|"warn"|"error")/);
        // The container's root is read-only.
        expect(existsSync(stateDir)).toBe(false);
      }
    });

    test("needs no new variable after running on Redis alone, and imports what Redis's volume holds", async () => {
      const { redis, startRedis, startGateway, startGateways } = await startServices(secrets);
      const earlier = await startGateway("gateway-1", (config) =>
        config.replace(/^database:\n( .*\n)*|^ +collect:.*\n/gm, ""),
      );
      const first = await earlier.data(CHANGE, admin);
      expect(first.activateAco.operation.outcome).toBe("APPLIED");
      await earlier.stop("SIGTERM");
      expect(earlier.output()).not.toMatch(/appendonly|appendfsync|maxmemory|postgres/);
      await redis.stop("SIGKILL");
      await startRedis();

      for (const { data } of await startGateways()) {
        expect((await data(TRAIL, admin)).auditTrail.nodes).toEqual([first.activateAco.operation]);
        expect(await data(CHANGE, admin)).toEqual(first);
      }
    });
  });
});
