import { once } from "node:events";
import { connect } from "node:net";
import { afterTest } from "./clean-up.ts";
import { until } from "./until.ts";

/** The whole responses at the start of this text. */
function responsesIn(text) {
  const [head, status] = /^HTTP\/1\.1 (\d+).*?\r\n\r\n/s.exec(text) ?? [];
  if (!head) return [];
  let at = head.length;
  let body = "";
  if (/^transfer-encoding: chunked/im.test(head)) {
    for (let size; size !== 0;) {
      const [line] = /^[\da-f]+\r\n/i.exec(text.slice(at, at + 20)) ?? [];
      size = parseInt(line, 16);
      if (!line || text.length < at + line.length + size + 2) return [];
      body += text.slice(at + line.length, at + line.length + size);
      at += line.length + size + 2;
    }
  } else {
    const length = Number(/^content-length: (\d+)/im.exec(head)?.[1] ?? 0);
    body = text.slice(at, (at += length));
    if (body.length < length) return [];
  }
  return [{ status: Number(status), head, body }, ...responsesIn(text.slice(at))];
}

/** One connection, for requests that no HTTP client would send just so. */
export async function connectRaw(url) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").setEncoding("latin1");
  afterTest(() => socket.destroy());
  await once(socket, "connect");
  const peer = {
    socket,
    text: "",
    send: (text) => socket.write(text, "latin1"),
    /** Every response so far, once there are this many or the connection has closed. */
    async got(count) {
      await until(() => responsesIn(peer.text).length >= count || socket.closed);
      return responsesIn(peer.text);
    },
  };
  socket.on("data", (text) => (peer.text += text)).on("error", () => {});
  return peer;
}

/** The head of a request, from its first line's method and path. */
export function headOf(start, ...headers) {
  return [`${start} HTTP/1.1`, "Host: localhost", ...headers, "", ""].join("\r\n");
}
