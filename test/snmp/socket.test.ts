import { createSocket } from "node:dgram";
import { once } from "node:events";
import { openSocket } from "../../src/snmp/socket.ts";

test("a datagram leaves in the tick in which it is sent, so nothing can come between it and its last check", async () => {
  const agent = createSocket("udp4");
  await once(agent.bind(0, "127.0.0.1"), "listening");
  const send = async (text, then) => {
    const socket = await openSocket("127.0.0.1", { onDatagram() {}, onError() {} });
    await then(socket, new Promise((sent) => socket.send(text, agent.address().port, "127.0.0.1", sent)));
  };
  const first = once(agent, "message");
  await send("closed at once", (socket) => void socket.close());
  await send("closed when sent", (socket, sent) => sent.then(() => socket.close()));
  const [datagram] = await first;
  agent.close();
  expect(String(datagram)).toBe("closed at once");
});
