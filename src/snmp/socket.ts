import { createSocket, type Socket } from "node:dgram";
import dns from "node:dns/promises";
import { once } from "node:events";
import { isIP, SocketAddress } from "node:net";
import { GatewayError, messageOf } from "../errors.ts";

export interface SocketListener {
  onDatagram(datagram: Buffer, from: string): void;
  onError(error: Error): void;
}

/** One spelling for each address, so that two can be compared. */
export function canonicalAddress(address: string): string {
  if (isIP(address) !== 6) return address;
  // SocketAddress drops a zone, but throws if one follows the longest spelling.
  const short = new SocketAddress({ address: address.replace(/%.*/, ""), family: "ipv6" }).address;
  return short.replace(/^::ffff:(?=.*\.)/, "");
}

/** The resolver has answered, and there is no such name. */
export class NoSuchHost extends GatewayError {}

/** At least one. Old equipment listens on IPv4, even where its name has an IPv6 address too, so those come first. */
export async function addressesOf(host: string): Promise<string[]> {
  if (isIP(host)) return [canonicalAddress(host)];
  try {
    const found = await dns.lookup(host, { all: true });
    return found.toSorted((a, b) => a.family - b.family).map(({ address }) => address);
  } catch (error) {
    const Failure = (error as NodeJS.ErrnoException).code === "ENOTFOUND" ? NoSuchHost : GatewayError;
    throw new Failure("DEVICE_UNREACHABLE", `The name ${host} cannot be resolved (${messageOf(error)})`);
  }
}

/** A bound socket from which `address` can be reached. It sends in the tick in which it is told to. */
export async function openSocket(address: string, listener: SocketListener): Promise<Socket> {
  const family = isIP(address);
  // Node would look even an address up, and let other work run before the datagram leaves.
  const socket = createSocket({
    type: family === 6 ? "udp6" : "udp4",
    lookup: (to, _, done) => done(null, to, family),
  });
  socket.on("message", (datagram, from) => listener.onDatagram(datagram, canonicalAddress(from.address)));
  socket.on("error", (error) => listener.onError(error));
  try {
    const listening = once(socket, "listening");
    socket.bind(0, address.startsWith("127.") ? "127.0.0.1" : undefined);
    await listening;
  } catch (error) {
    socket.close();
    throw new GatewayError("DEVICE_UNREACHABLE", `No socket could be opened (${messageOf(error)})`);
  }
  return socket.unref();
}

/** The IPv4 address of ours from which an agent is reached, if there is one. Nothing is sent. */
export async function ownAddressToward(host: string, port: number): Promise<string | undefined> {
  const [address = host] = await addressesOf(host);
  if (isIP(address) !== 4) return undefined;
  const socket = createSocket("udp4");
  try {
    socket.connect(port, address);
    await once(socket, "connect");
    return socket.address().address;
  } catch {
    return undefined;
  } finally {
    socket.close();
  }
}
