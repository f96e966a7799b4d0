import { EventEmitter } from "node:events";
import snmp, { type Session, type Varbind as LibraryVarbind } from "net-snmp";
import { GatewayError, messageOf } from "../errors.ts";
import type { AgentAddress } from "./agent-address.ts";
import { oidOctets } from "./ber.ts";
import type { Request } from "./link.ts";
import type { Oid } from "./oid.ts";
import { counter64Octets, ipOctets, tags, type Varbind } from "./value.ts";

interface Sender {
  send(request: { message: { pdu: { id: number } } }): unknown;
}

/** Stands where net-snmp expects a socket, and keeps what it is given to send. */
class Outbox extends EventEmitter {
  datagram: Buffer | undefined;

  // Without the callback net-snmp starts no timer and keeps no request, so it can never send one again.
  send(datagram: Buffer): void {
    this.datagram = datagram;
  }
  ref(): void {}
  unref(): void {}
}

/**
 * net-snmp turns requests into datagrams. It gets no real socket: its retries would resend changes, and it believes a
 * reply from anywhere.
 */
export class RequestEncoder {
  private readonly outbox = new Outbox();
  private readonly reading: Session;
  private readonly writing: Session;
  private id = 0;

  constructor({ host, version, community, writeCommunity }: AgentAddress) {
    const options = {
      version: version === "1" ? snmp.Version1 : snmp.Version2c,
      dgramModule: { createSocket: () => this.outbox },
    };
    // Given an empty community, net-snmp would send "public".
    const open = (community: string): Session =>
      this.numbering(Object.assign(snmp.createSession(host, community, options), { community }));
    this.reading = open(community);
    this.writing = writeCommunity ? open(writeCommunity) : this.reading;
  }

  encode(request: Request, change: boolean, id: number): Buffer {
    this.id = id;
    const session = change ? this.writing : this.reading;
    let failure: unknown;
    const onError = (error: unknown): void => void (failure = error);
    if (request.type === "set") session.set(request.varbinds.map(toLibrary), onError);
    else if (request.type === "getBulk") session.getBulk(request.oids.map(checked), 0, request.repetitions, onError);
    else session[request.type](request.oids.map(checked), onError);

    const { datagram } = this.outbox;
    this.outbox.datagram = undefined;
    if (!datagram) throw new GatewayError("BAD_USER_INPUT", `The request cannot be encoded: ${messageOf(failure)}`);
    return datagram;
  }

  /** net-snmp draws an id at random, and has no option to be given one. */
  private numbering(session: Session): Session {
    const sender = session as unknown as Sender;
    const send = sender.send.bind(session);
    sender.send = (request) => {
      request.message.pdu.id = this.id;
      return send(request);
    };
    return session;
  }
}

function toLibrary({ oid, value }: Varbind): LibraryVarbind {
  if (!("value" in value) || value.type === "malformed") throw new TypeError(`A SET cannot carry "${value.type}"`);
  // net-snmp would send 300.1.1.1 as 44.1.1.1.
  if (value.type === "ipAddress") ipOctets(value.value);
  if (value.type === "oid") checked(value.value);
  return {
    oid: checked(oid),
    type: tags[value.type],
    value: value.type === "counter64" ? counter64Octets(value.value) : value.value,
  };
}

const PLAINLY_RIGHT = /^1\.3(\.\d{1,9})+$/;

/** net-snmp would send another OID in place of one that it cannot write. */
function checked(oid: Oid): Oid {
  if (PLAINLY_RIGHT.test(oid) || oidOctets(oid).readUInt8(0) < 0x80) return oid;
  throw new GatewayError("BAD_USER_INPUT", "An object identifier that starts with 2.48 or more cannot be sent");
}
