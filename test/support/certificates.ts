import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { scratchFolder } from "./clean-up.ts";

/** A private CA, and certificates from it for 127.0.0.1. It gives the path of a file such as ca.pem or own.key. */
export function makeCertificates(names = ["own"]) {
  const folder = scratchFolder();
  const make = (name, more) => {
    const files = `-keyout ${name}.key -out ${name}.pem -subj /CN=${name}`;
    const flags = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 ${files} ${more}`;
    execFileSync("openssl", flags.trim().split(" "), { cwd: folder, stdio: "pipe" });
  };
  make("ca", "");
  for (const name of names) make(name, "-CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1");
  return (name) => join(folder, name);
}
