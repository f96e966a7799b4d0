import { spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeWithTool } from "./reference.ts";
import { until } from "./until.ts";

export const describeWithSnmpd = describeWithTool("snmpd", "snmpd");

const keys = { authKey: "maple-auth-key", privKey: "birch-priv-key" };

/** Each is a device's `v3` setting, and may read and write. */
export const snmpdUsers = {
  open: { user: "open" },
  signed: { user: "signed", authProtocol: "sha", authKey: keys.authKey },
  encrypted: { user: "encrypted", authProtocol: "sha256", privProtocol: "aes", ...keys },
  md5: { user: "md5", authProtocol: "md5", privProtocol: "aes", ...keys },
  sha224: { user: "sha224", authProtocol: "sha224", privProtocol: "aes", ...keys },
  sha384: { user: "sha384", authProtocol: "sha384", privProtocol: "aes", ...keys },
  sha512: { user: "sha512", authProtocol: "sha512", privProtocol: "aes", ...keys },
  aes192b: { user: "aes192b", authProtocol: "md5", privProtocol: "aes192b", ...keys },
  aes192r: { user: "aes192r", authProtocol: "sha", privProtocol: "aes192r", ...keys },
  aes256b: { user: "aes256b", authProtocol: "sha", privProtocol: "aes256b", ...keys },
  aes256r: { user: "aes256r", authProtocol: "sha", privProtocol: "aes256r", ...keys },
  des: { user: "des", authProtocol: "md5", privProtocol: "des", ...keys },
};

const ciphers = {
  des: "DES",
  aes: "AES",
  aes192b: "AES-192",
  aes192r: "AES-192-C",
  aes256b: "AES-256",
  aes256r: "AES-256-C",
};
const hashName = (protocol) => protocol.toUpperCase().replace(/SHA(?=\d)/, "SHA-");
const levelOf = ({ authKey, privKey }) => (privKey ? "priv" : authKey ? "auth" : "noauth");

function userLines(v3) {
  const auth = v3.authKey ? `${hashName(v3.authProtocol)} ${v3.authKey}` : "";
  const priv = v3.privKey ? `${ciphers[v3.privProtocol]} ${v3.privKey}` : "";
  return [`createUser ${v3.user} ${auth} ${priv}`, `rwuser ${v3.user} ${levelOf(v3)}`];
}

/** The flags with which net-snmp's own tools act as this user. */
export function userFlags(v3) {
  return [
    ...["-v3", "-u", v3.user, "-l", { noauth: "noAuthNoPriv", auth: "authNoPriv", priv: "authPriv" }[levelOf(v3)]],
    ...(v3.authKey ? ["-a", hashName(v3.authProtocol), "-A", v3.authKey] : []),
    ...(v3.privKey ? ["-x", ciphers[v3.privProtocol], "-X", v3.privKey] : []),
  ];
}

/** An environment in which net-snmp's programs read and write nothing outside `folder`. */
export function netSnmpEnvironment(folder) {
  return { ...process.env, MIBS: "", SNMPCONFPATH: folder, SNMP_PERSISTENT_DIR: folder };
}

export async function freePort() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const { port } = socket.address();
  await new Promise((resolve) => socket.close(resolve));
  return port;
}

/**
 * Debian's snmpd on loopback, over v1, v2c and v3. sysLocation is "Test bench" and read-only; sysContact and sysName can
 * be written. `lines` are added to its configuration.
 */
export async function startSnmpd({ lines = [] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "umc-snmpd-"));
  const port = await freePort();
  const [community, writeCommunity] = ["public", "private"];
  let child;

  async function start({ boots = 1, engine = "first" }) {
    const configuration = [
      `engineID ${engine}`,
      // snmpd counts this start too. Its own file of the last run is not read.
      `engineBoots ${boots - 1}`,
      `oldEngineID 0x80001f8804${Buffer.from(engine).toString("hex")}`,
      `rocommunity ${community} 127.0.0.1`,
      `rwcommunity ${writeCommunity} 127.0.0.1`,
      "sysLocation Test bench",
      ...Object.values(snmpdUsers).flatMap(userLines),
      ...lines,
    ];
    const file = join(folder, "test.conf");
    writeFileSync(file, `${configuration.join("\n")}\n`);
    const flags = ["-f", "-Lo", "-C", "-c", file, "-r", "-I", "-smux", `udp:127.0.0.1:${port}`];
    child = spawn("snmpd", flags, { env: netSnmpEnvironment(folder) });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
    await until(() => {
      if (child.exitCode !== null) throw new Error(`snmpd did not start:\n${output}`);
      return output.includes("NET-SNMP version");
    });
  }

  async function end() {
    if (child.exitCode === null && child.kill("SIGKILL")) await once(child, "exit");
  }

  await start({});
  return {
    host: "127.0.0.1",
    port,
    community,
    writeCommunity,
    environment: netSnmpEnvironment(folder),
    /** Starts again on the same port, with this count of boots and this name for its engine. What was SET is lost. */
    async restart(as = { boots: 2 }) {
      await end();
      await start(as);
    },
    async stop() {
      await end();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
