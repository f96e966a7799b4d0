import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { connect } from "node:net";
import { createSecureContext } from "node:tls";
import fc from "fast-check";
import { SignJWT } from "jose";
import { pino } from "pino";
import { authSchema } from "../../src/config/auth.ts";
import { loadCertificate } from "../../src/config/certificate.ts";
import { GatewayError, SetupError } from "../../src/errors.ts";
import { Authenticator } from "../../src/server/auth/authenticator.ts";
import { makeCertificates } from "../support/certificates.ts";
import { TestClock } from "../support/clock.ts";
import { newKey, startIssuer } from "../support/issuer.ts";
import { startRig } from "../support/rig.ts";
import { awkward, bytesLike, expectTyped, forAll, reshaped, unlessRefused } from "./inputs.ts";

function callerOf(jwt, token) {
  const authenticator = new Authenticator(
    authSchema.parse({ jwt }),
    "admin",
    new TestClock(),
    pino({ level: "silent" }),
  );
  return unlessRefused(GatewayError, () => authenticator.callerOf(`Bearer ${token}`));
}

test("any claim gives the highest role that its names are mapped to, and no other name gives one", async () => {
  const jwt = { secret: "s".repeat(32), roleClaim: "realm.roles", roles: { staff: "viewer", noc: "operator" } };
  const roleOf = async (realm) => {
    const token = await new SignJWT({ sub: "ann", realm })
      .setProtectedHeader({ alg: "HS256" })
      .sign(Buffer.from(jwt.secret));
    return (await callerOf(jwt, token))?.role;
  };
  const names = fc.array(fc.oneof(fc.constantFrom("staff", "noc", "admin", "NOC", "toString"), awkward), {
    maxLength: 4,
  });
  await forAll(150, names, fc.boolean(), async (some, asText) => {
    const expected = jwt.roles[["noc", "staff"].find((name) => some.includes(name))];
    expect(await roleOf({ roles: asText ? some.join(" ") : some })).toBe(expected);
  });
  await forAll(80, fc.oneof(fc.jsonValue(), fc.record({ roles: fc.jsonValue() })), async (realm) =>
    expect(await roleOf(realm)).toBeUndefined(),
  );
});

test("whatever an issuer publishes, a token that it has not signed gets a typed error", async () => {
  const [own, other] = [await newKey("a"), await newKey("a")];
  const issuer = await startIssuer(own);
  const jwt = { jwksUrl: issuer.jwksUrl };
  expect(await callerOf(jwt, own.token)).toMatchObject({ name: "ann" });
  const keys = { keys: [own.jwk] };
  await forAll(
    80,
    fc.oneof(
      bytesLike(JSON.stringify(keys)),
      reshaped(keys).map((odd) => JSON.stringify(odd)),
    ),
    async (body) => {
      issuer.body = body;
      expect(await callerOf(jwt, other.token)).toBeUndefined();
    },
  );
});

test("any certificate and key files are a SetupError, or can be served", async () => {
  const pathOf = makeCertificates();
  const files = { certFile: pathOf("own.pem"), keyFile: pathOf("own.key") };
  const [cert, key, ca] = ["own.pem", "own.key", "ca.pem"].map((name) => readFileSync(pathOf(name), "utf8"));
  const pairs = fc.oneof(
    fc.tuple(bytesLike(cert, cert + ca, ca, key), fc.constant(key)),
    fc.tuple(fc.constant(cert), bytesLike(key, cert)),
  );
  await forAll(200, pairs, async ([oddCert, oddKey]) => {
    writeFileSync(files.certFile, oddCert);
    writeFileSync(files.keyFile, oddKey);
    const certificate = await unlessRefused(SetupError, () => loadCertificate(files));
    if (certificate) expect(() => createSecureContext(certificate)).not.toThrow();
  });
});

test("any bytes in place of a TLS handshake leave the gateway serving", async () => {
  const pathOf = makeCertificates();
  const tls = { certFile: pathOf("own.pem"), keyFile: pathOf("own.key") };
  const gateway = await startRig({ listen: { port: 0, tls }, systems: { elm: { terminals: 1, shelves: 1 } } });
  const hello = Buffer.from(`160301002d010000290303${"07".repeat(32)}000002c02b0100`, "hex");
  await forAll(100, bytesLike(hello, "GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"), async (bytes) => {
    const socket = connect(new URL(gateway.url).port, "127.0.0.1").on("error", () => {});
    await new Promise((resolve) => socket.resume().end(bytes).on("close", resolve));
    expectTyped(gateway);
  });
  const [response] = await once(
    get(new URL("/healthz", gateway.url), { ca: readFileSync(pathOf("ca.pem")), agent: false }),
    "response",
  );
  expect(response.resume().statusCode).toBe(200);
});
