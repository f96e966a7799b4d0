import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { request } from "node:https";
import { dirname } from "node:path";
import { json } from "node:stream/consumers";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { loadCertificate } from "../../../src/config/certificate.ts";
import { loadConfig } from "../../../src/cli/config.ts";
import { refusalIn } from "../../cli/reload/reloading.ts";
import { makeCertificates } from "../../support/certificates.ts";
import { afterTest } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { writeConfig } from "../../support/process.ts";
import { connectRaw, headOf } from "../../support/raw-http.ts";
import { describeWithTool } from "../../support/reference.ts";
import { startRig } from "../../support/rig.ts";
import { until } from "../../support/until.ts";

const ANSWER = { data: { __typename: "Query" } };

async function startSecure(clock = new TestClock(Date.now())) {
  const path = makeCertificates(["own", "next"]);
  const tls = { certFile: path("own.pem"), keyFile: path("own.key") };
  const rig = await startRig({ listen: { port: 0, tls }, clock });
  const ca = readFileSync(path("ca.pem"));
  async function ask(headers = {}) {
    const sent = request(rig.url, {
      method: "POST",
      ca,
      agent: false,
      headers: { "content-type": "application/json", ...headers },
    });
    const [response] = await once(sent.end(JSON.stringify({ query: "{ __typename }" })), "response");
    return { from: response.socket.getPeerCertificate().subject.CN, ...(await json(response)) };
  }
  return { ...rig, path, ca, ask };
}

describeWithTool("openssl", "openssl")("listen.tls", () => {
  test("serves HTTPS, also to a client that offers an upgrade, and nothing in the clear", async () => {
    const rig = await startSecure();
    expect(rig.gateway.consoleUrl).toMatch(/^https:/);
    expect(await rig.ask()).toEqual({ from: "own", ...ANSWER });
    expect(await rig.ask({ connection: "Upgrade", upgrade: "h2c" })).toEqual({ from: "own", ...ANSWER });
    const plain = await connectRaw(rig.url);
    plain.send(headOf("GET /healthz"));
    expect(await plain.got(1)).toEqual([]);
  });

  test("a reload takes a new certificate only with its key, and an open WebSocket goes on", async () => {
    const { ca, path, ...rig } = await startSecure();
    class Trusting extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { ca });
      }
    }
    const client = createClient({
      url: rig.url.replace("https", "wss"),
      webSocketImpl: Trusting,
      lazy: false,
      retryAttempts: 0,
    });
    afterTest(() => client.dispose());
    const askBySocket = async () => (await client.iterate({ query: "{ __typename }" }).next()).value;
    expect(await askBySocket()).toEqual(ANSWER);

    copyFileSync(path("next.pem"), path("own.pem"));
    expect([await rig.reload(), (await rig.ask()).from]).toEqual([false, "own"]);
    expect(refusalIn(rig)).toContain("own.key: is not the key of");
    copyFileSync(path("next.key"), path("own.key"));
    expect([await rig.reload(), (await rig.ask()).from, await askBySocket()]).toEqual([true, "next", ANSWER]);
    expect([await rig.reload({ listen: { port: 0 } }), refusalIn(rig)]).toEqual([
      false,
      "A change to listen.tls needs a restart",
    ]);
  });

  test("a peer that never begins its handshake does not hold up the stop", async () => {
    const rig = await startSecure();
    const silent = await connectRaw(rig.url);
    await rig.ask();
    await Promise.all([rig.gateway.close(), until(() => (rig.clock.advance(1000), silent.socket.closed))]);
    expect(silent.text).toBe("");
  });

  test("a certificate that has expired is served, with a warning", async () => {
    const { logs, path } = await startSecure(new TestClock(Date.now() + 3 * 86_400_000));
    expect(logs).toContainEqual(expect.objectContaining({ level: 40, msg: `${path("own.pem")}: has expired` }));
  });

  test("the wrong files are named, and their paths are relative to the configuration", () => {
    const path = makeCertificates();
    execFileSync("openssl", [
      "pkey",
      "-in",
      path("own.key"),
      "-aes128",
      "-passout",
      "pass:word",
      "-out",
      path("locked.key"),
    ]);
    const load = (certFile, keyFile) => () => {
      const devices = [{ name: "elm", host: "127.0.0.1", community: "public" }];
      const file = writeConfig({ listen: { tls: { certFile, keyFile } }, devices }, dirname(path("own.pem")));
      return loadCertificate(loadConfig(file).listen.tls);
    };
    expect(load("own.pem", "own.key")().cert).toBe(readFileSync(path("own.pem"), "utf8"));
    expect(load("own.key", "own.pem")).toThrow(`${path("own.key")}: has no certificate`);
    expect(load("own.pem", "own.pem")).toThrow(`${path("own.pem")}: has no private key`);
    expect(load("own.pem", "locked.key")).toThrow("locked.key: has a passphrase");
    expect(load("none.pem", "own.key")).toThrow("none.pem: cannot be read");
    expect(load("own.pem", undefined)).toThrow("listen.tls.keyFile is required");
  });
});
