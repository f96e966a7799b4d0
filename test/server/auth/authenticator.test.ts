import { once } from "node:events";
import { createServer } from "node:http";
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { afterTest } from "../../support/clean-up.ts";
import { codesOf, startRig } from "../../support/rig.ts";

const SECRET = "a secret of at least thirty-two characters";
const jwt = { issuer: "https://id.example", audience: "umc" };
const NAMES = "{ systems { nodes { name } } }";
const TRAIL = "{ operations { nodes { id } } }";
const startGuarded = (auth) => startRig({ auth, systems: { elm: {}, oak: {} } });

function sign(rig, claims, key = new TextEncoder().encode(SECRET), alg = "HS256") {
  const usual = {
    sub: "partner",
    role: "viewer",
    iss: jwt.issuer,
    aud: jwt.audience,
    exp: Math.floor(rig.clock.now() / 1000) + 60,
  };
  return new SignJWT({ ...usual, ...claims }).setProtectedHeader({ alg }).sign(key);
}

const REFUSED = { status: 401, errors: [{ extensions: { code: "UNAUTHENTICATED" } }] };

test("a caller needs a known token, and the health check needs none", async () => {
  const rig = await startGuarded({ tokens: [{ name: "noc", token: "right", role: "viewer" }] });
  expect(await rig.query(NAMES)).toMatchObject(REFUSED);
  expect(await rig.query(NAMES, { token: "wrong" })).toMatchObject(REFUSED);
  expect(await rig.query(NAMES, { headers: { authorization: "right" } })).toMatchObject(REFUSED);
  expect((await rig.query(NAMES, { headers: { authorization: "bearer right" } })).status).toBe(200);
  expect((await fetch(new URL("/healthz", rig.url))).status).toBe(200);
});

test("an anonymous caller has the anonymous role, and a wrong token is still refused", async () => {
  const rig = await startGuarded({ anonymous: "viewer" });
  expect([codesOf(await rig.query(NAMES)), codesOf(await rig.query(TRAIL))]).toEqual([undefined, ["FORBIDDEN"]]);
  expect(await rig.query(NAMES, { token: "wrong" })).toMatchObject(REFUSED);
});

test("a JWT gives its role and its devices, until it expires", async () => {
  const rig = await startGuarded({ jwt: { ...jwt, secret: SECRET, roleClaim: "realm.roles" } });
  const token = await sign(rig, { realm: { roles: ["staff", "viewer", "operator"] }, devices: ["oak"] });
  expect((await rig.data(NAMES, { token })).systems.nodes).toEqual([{ name: "oak" }]);
  await rig.data(TRAIL, { token });
  expect(
    (await rig.data(NAMES, { token: await sign(rig, { realm: { roles: "viewer" }, devices: [] }) })).systems.nodes,
  ).toEqual([]);
  rig.clock.advance(61_000);
  expect(await rig.query(NAMES, { token })).toMatchObject({
    status: 401,
    errors: [{ message: "The token has expired" }],
  });
});

test("auth.jwt.roles gives the issuer's own names their roles, and no other name any", async () => {
  const roles = { "Umc.Operator": "operator", noc: "Admin", "noc guests": "viewer" };
  const rig = await startGuarded({ jwt: { ...jwt, secret: SECRET, roleClaim: "scp", roles } });
  const roleBy = async (scp) => {
    const { data, status } = await rig.query("{ viewer { role } }", { token: await sign(rig, { scp }) });
    return data?.viewer.role ?? status;
  };
  const cases = [
    ["Umc.Operator", "OPERATOR"],
    ["openid  Umc.Operator admin", "OPERATOR"],
    [["staff", "noc", "Umc.Operator"], "ADMIN"],
    ["noc guests", "VIEWER"],
    [["former noc"], 401],
    ["admin", 401],
    ["umc.operator", 401],
    [["constructor", "__proto__", 7, null], 401],
    [undefined, 401],
  ];
  for (const [claim, role] of cases) expect([claim, await roleBy(claim)]).toEqual([claim, role]);
});

test("a JWT from an issuer whose clock is up to a minute ahead is accepted", async () => {
  const rig = await startGuarded({ jwt: { ...jwt, secret: SECRET } });
  const ahead = async (seconds) => {
    const now = Math.floor(rig.clock.now() / 1000) + seconds;
    return rig.query(NAMES, { token: await sign(rig, { nbf: now, iat: now, exp: now + 60 }) });
  };
  expect([(await ahead(2)).status, (await ahead(60)).status]).toEqual([200, 200]);
  expect(await ahead(62)).toMatchObject({ status: 401, errors: [{ message: expect.stringContaining("clock") }] });
});

test.each([
  { iss: "other" },
  { aud: "other" },
  { sub: undefined },
  { role: "root" },
  { role: "not admin" },
  { devices: null },
  { devices: { elm: true } },
])("a JWT with %j is refused", async (claims) => {
  const rig = await startGuarded({ jwt: { ...jwt, secret: SECRET } });
  expect(await rig.query(NAMES, { token: await sign(rig, claims) })).toMatchObject(REFUSED);
});

test("a token that is unsigned, wrongly signed or no JWT at all is refused, and not logged", async () => {
  const rig = await startGuarded({ jwt: { secret: SECRET } });
  const unsigned = new UnsecuredJWT({ sub: "partner", role: "admin" }).encode();
  for (const token of [unsigned, await sign(rig, {}, new TextEncoder().encode(`${SECRET}!`)), "a.b.c"]) {
    expect(await rig.query(NAMES, { token })).toMatchObject(REFUSED);
  }
  expect(rig.logs).toEqual([]);
});

test("keys are fetched from jwksUrl, and its failure is told from a bad token", async () => {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const keys = JSON.stringify({ keys: [await exportJWK(publicKey)] });
  let status = 503;
  const issuer = createServer((_, response) => response.writeHead(status, { connection: "close" }).end(keys));
  await once(issuer.listen(0, "127.0.0.1"), "listening");
  afterTest(() => issuer.close());
  const rig = await startGuarded({ jwt: { ...jwt, jwksUrl: `http://127.0.0.1:${issuer.address().port}/keys` } });
  const token = await sign(rig, {}, privateKey, "ES256");

  expect(await rig.query(NAMES, { token })).toMatchObject({
    status: 503,
    errors: [{ message: expect.stringContaining("cannot be fetched"), extensions: { code: "STORE_UNAVAILABLE" } }],
  });
  status = 200;
  await rig.data(NAMES, { token });
  const stranger = await sign(rig, {}, (await generateKeyPair("ES256")).privateKey, "ES256");
  for (const bad of [stranger, await sign(rig, {})])
    expect(await rig.query(NAMES, { token: bad })).toMatchObject(REFUSED);
});
