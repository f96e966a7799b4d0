import { createPrivateKey, X509Certificate } from "node:crypto";
import { createSecureContext } from "node:tls";
import { messageOf, SetupError } from "../errors.ts";
import { readTextFile } from "../text-file.ts";

export interface Certificate {
  cert: string;
  key: string;
  expiresAt: number;
}

/** The files of `listen.tls`. A server can take whatever this gives. */
export function loadCertificate({ certFile, keyFile }: { certFile: string; keyFile: string }): Certificate {
  const [cert, key] = [readTextFile(certFile, "accept"), readTextFile(keyFile, "accept")];
  const own = orRefusal(() => new X509Certificate(cert), `${certFile}: has no certificate in PEM`);
  // OpenSSL would ask for it on the terminal.
  if (/^-+BEGIN ENCRYPTED|^Proc-Type: 4,ENCRYPTED/m.test(key)) {
    throw new SetupError(`${keyFile}: has a passphrase. Take it off with openssl pkey`);
  }
  const privateKey = orRefusal(() => createPrivateKey(key), `${keyFile}: has no private key in PEM`);
  if (!own.checkPrivateKey(privateKey)) {
    throw new SetupError(`${keyFile}: is not the key of the first certificate in ${certFile}`);
  }
  orRefusal(() => createSecureContext({ cert, key }), `${certFile}: cannot be used`);
  return { cert, key, expiresAt: Date.parse(own.validTo) };
}

function orRefusal<T>(read: () => T, refusal: string): T {
  try {
    return read();
  } catch (error) {
    throw new SetupError(`${refusal} (${(error as { reason?: string }).reason ?? messageOf(error)})`);
  }
}
