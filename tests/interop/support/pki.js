// Certificates and revocation lists for the tests, made by OpenSSL.
import { execFile } from "node:child_process";
import { X509Certificate, generateKeyPair } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { ua } from "./client.js";

const folder = mkdtempSync(path.join(tmpdir(), "opcgateway-pki-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
// node-opcua leaves settings for OpenSSL in the environment.
const env = { PATH: process.env.PATH };
const openssl = (...args) => promisify(execFile)("openssl", args, { cwd: folder, env });
const keys = new Map();
let serial = 100;

async function newKey(name, modulusLength) {
  const { privateKey } = await promisify(generateKeyPair)("rsa", { modulusLength });
  const file = path.join(folder, `${name}.key`);
  writeFileSync(file, privateKey.export({ type: "pkcs8", format: "pem" }));
  return file;
}

/** Applications share a key of each size, since making one is slow. A negative number of days has expired. */
export async function certificate(
  name,
  {
    bits = 2048, days = 30, issuer, isAuthority = false, constraints = "CA:false", usage, roles = "serverAuth,clientAuth", subject = name,
    digest = "sha256",
  } = {},
) {
  const keyName = isAuthority ? name : bits;
  if (!keys.has(keyName)) keys.set(keyName, newKey(keyName, bits));
  const [key, file, uri] = [await keys.get(keyName), path.join(folder, `${name}.pem`), `urn:test:${name}`];
  usage ??= `digitalSignature,nonRepudiation,keyEncipherment,dataEncipherment${issuer ? "" : ",keyCertSign"}`;
  const extensions = isAuthority
    ? ["basicConstraints=critical,CA:true", "keyUsage=keyCertSign,cRLSign"]
    : [
      constraints && `basicConstraints=${constraints}`, usage && `keyUsage=${usage}`, `extendedKeyUsage=${roles}`,
      `subjectAltName=URI:${uri},DNS:localhost`,
    ];
  writeFileSync(path.join(folder, `${name}.ext`), extensions.join("\n"));
  await openssl("req", "-new", "-key", key, "-subj", `/CN=${subject}/O=Test`, "-out", `${name}.csr`);
  const signer = issuer ? ["-CA", issuer.file, "-CAkey", issuer.key] : ["-key", key];
  const details = [`-${digest}`, "-days", `${days}`, "-set_serial", `${++serial}`, "-extfile", `${name}.ext`];
  await openssl("x509", "-req", "-in", `${name}.csr`, "-out", file, ...details, ...signer);
  const { raw, fingerprint } = new X509Certificate(readFileSync(file));
  return { name, file, key, uri, der: raw, thumbprint: fingerprint.replaceAll(":", "") };
}

/** Returns the file of a list in which the authority revokes the certificate. */
export async function revoke(authority, revoked) {
  const { name } = authority;
  writeFileSync(path.join(folder, `${name}.index`), "");
  writeFileSync(
    path.join(folder, `${name}.cnf`),
    `[ca]\ndefault_ca=own\n[own]\ndatabase=${name}.index\ndefault_md=sha256\ndefault_crl_days=30\n`,
  );
  const as = ["ca", "-config", `${name}.cnf`, "-cert", authority.file, "-keyfile", authority.key];
  await openssl(...as, "-revoke", revoked.file);
  await openssl(...as, "-gencrl", "-out", `${name}.crl`);
  return path.join(folder, `${name}.crl`);
}

/** The options of a client that is this application. */
export const secured = (application, policy = "Basic256Sha256", mode = "SignAndEncrypt") => ({
  certificateFile: application.file,
  privateKeyFile: application.key,
  applicationUri: application.uri,
  applicationName: application.name,
  securityPolicy: ua.SecurityPolicy[policy],
  securityMode: ua.MessageSecurityMode[mode],
});

export const byPassword = (userName, password) => ({ type: ua.UserTokenType.UserName, userName, password });

export const byCertificate = (user) => ({
  type: ua.UserTokenType.Certificate,
  certificateData: user.der,
  privateKey: readFileSync(user.key, "ascii"),
});
