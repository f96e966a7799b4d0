import { createSocket } from "node:dgram";
import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { decodeMessage, encodeMessage, statuses } from "../../src/snmp/message.ts";
import { compareOids } from "../../src/snmp/oid.ts";
import { Session } from "../../src/snmp/session.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";

export const TIMEOUT_MS = 1000;
export const SEED = 20260704;

export async function bindSocket(host = "127.0.0.1") {
  const socket = createSocket("udp4").bind(0, host);
  await once(socket, "listening");
  afterTest(() => socket.close());
  return socket;
}

export function openSession(settings, clock = new TestClock()) {
  const usual = { host: "127.0.0.1", version: "1", community: "public", otherAddresses: [], retries: 2 };
  const session = new Session({ ...usual, timeoutMs: TIMEOUT_MS, ...settings }, clock);
  afterTest(() => session.close());
  return session;
}

/**
 * A UDP peer that hands each datagram to `script`, and a session with it. The script gives the datagrams to send back.
 * When it gives none, or ends with `SILENCE`, the peer moves the clock so that the session's wait is over.
 */
export async function startRawPeer(script, { silenceMs = TIMEOUT_MS, replyFrom, ...settings } = {}) {
  const clock = new TestClock();
  const socket = await bindSocket();
  const outlet = replyFrom ? await bindSocket(replyFrom) : socket;
  const ports = new Set();
  socket.on("message", async (datagram, from) => {
    ports.add(from.port);
    for (const step of [(await script(datagram)) ?? SILENCE].flat()) {
      if (step === SILENCE) await setImmediate().then(() => clock.advance(silenceMs));
      else await new Promise((resolve) => outlet.send(step, from.port, from.address, resolve));
    }
  });
  const session = openSession({ port: socket.address().port, ...settings }, clock);
  return { clock, ports, session, link: session.link() };
}

export const SILENCE = Symbol("silence");

/** As `startRawPeer`, for a script that takes a PDU and its number from 1, and may give PDUs. */
export async function startPeer(script, settings = {}) {
  const requests = [];
  const peer = await startRawPeer((datagram) => {
    const message = decodeMessage(datagram);
    requests.push({ ...message.pdu, community: message.community, oids: message.pdu.varbinds.map(({ oid }) => oid) });
    const steps = [script(requests.at(-1), requests.length) ?? SILENCE].flat();
    return steps.map((step) => (step.varbinds ? encodeMessage({ ...message, pdu: step }) : step));
  }, settings);
  return { ...peer, requests };
}

export const integer = (value) => ({ type: "integer", value });
export const octets = (...from) => ({ type: "octets", value: Buffer.from(...from) });

export function reply(request, varbinds) {
  return { type: "response", id: request.id, status: 0, index: 0, varbinds };
}

export function failure(request, status, index = 0) {
  return { ...reply(request, request.varbinds), status: statuses.indexOf(status), index };
}

export const datagramOf = (pdu) => encodeMessage({ version: "1", community: "public", pdu });

/** The script of a well-behaved agent that has these objects, and an uptime. */
export function serving(objects, version = "1") {
  const all = { "1.3.6.1.2.1.1.3.0": { type: "timeTicks", value: 500 }, ...objects };
  const sorted = Object.keys(all).sort(compareOids);
  const exact = (oid) => ({ oid, value: all[oid] ?? { type: "noSuchInstance" } });
  const next = (after) => {
    const oid = sorted.find((oid) => compareOids(oid, after) > 0);
    return oid ? exact(oid) : { oid: after, value: { type: "endOfMibView" } };
  };
  return (request) => {
    if (request.type === "set") return reply(request, request.varbinds);
    const rows = [request.oids.map(request.type === "get" ? exact : next)];
    while (request.type === "getBulk" && rows.length < request.index)
      rows.push(rows.at(-1).map(({ oid }) => next(oid)));
    const missing = rows[0].findIndex(({ value }) => !("value" in value));
    return version === "1" && missing >= 0 ? failure(request, "noSuchName", missing + 1) : reply(request, rows.flat());
  };
}

/** Rows 1 to `count` of a column, each holding its own number. */
export function column(root, count) {
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [`${root}.${at + 1}`, integer(at + 1)]));
}
