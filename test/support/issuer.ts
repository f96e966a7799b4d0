import { once } from "node:events";
import { createServer } from "node:http";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { afterTest } from "./clean-up.ts";

/** A signing key, and a viewer's token that it has signed. */
export async function newKey(kid, claims = {}) {
  const { publicKey, privateKey } = await generateKeyPair("ES256");
  const token = await new SignJWT({ sub: "ann", role: "viewer", ...claims })
    .setProtectedHeader({ alg: "ES256", kid })
    .sign(privateKey);
  return { jwk: { ...(await exportJWK(publicKey)), kid }, token };
}

/** An identity provider that publishes `keys`, or else `body`, and counts its `fetches`. */
export async function startIssuer(...keys) {
  const server = createServer((_, response) => {
    issuer.fetches++;
    const body = issuer.body ?? JSON.stringify({ keys: issuer.keys.map(({ jwk }) => jwk) });
    response.writeHead(issuer.status, { connection: "close" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterTest(() => server.close());
  const jwksUrl = `http://127.0.0.1:${server.address().port}/keys`;
  const issuer = { jwksUrl, keys, status: 200, body: undefined, fetches: 0, stop: () => once(server.close(), "close") };
  return issuer;
}
