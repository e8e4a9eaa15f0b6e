import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { Client, started, ua } from "./support/client.js";
import { openServer, until } from "./support/gateway.js";
import { certificate, revoke, secured } from "./support/pki.js";
import { Relay } from "./support/relay.js";

const gateway = await started(test, { server: { port: 0, anonymous: "observer" } });
const relay = await Relay.open(test, gateway.port);

async function accepted(application) {
  const client = await Client.connect(relay.url, secured(application));
  assert.equal(await client.value("Winder1.Settings.TensionSetpoint"), 180);
  await client.close();
}

async function refused(application, status, cause) {
  await assert.rejects(accepted(application), /rejected by server/);
  const error = relay.traffic.findLast(({ fromServer }) => fromServer).data;
  assert.deepEqual([error.toString("ascii", 0, 4), error.readUInt32LE(8)], ["ERRF", ua.StatusCodes[status].value]);
  assert.doesNotMatch(error.toString(), /trust|revoked/i);
  await gateway.logs(cause);
}

test("a stranger lands in the rejected store, and the logged command trusts it with no restart", async (t) => {
  const stranger = await certificate("stranger");
  await refused(
    stranger,
    "BadSecurityChecksFailed",
    new RegExp(`is not trusted. To trust it: opcgateway cert trust ${stranger.thumbprint} --config `),
  );
  const listed = JSON.parse((await gateway.command(["cert", "list", "--json"])).out);
  assert.deepEqual(listed.map((row) => [row.store, row.name]), [["own", "OpcGateway"], ["rejected", "stranger"]]);
  assert.equal((await gateway.command(["cert", "trust", stranger.thumbprint])).code, 0);
  assert.deepEqual(readdirSync(path.join(gateway.folder, "certs/rejected/certs")), []);

  const client = await Client.open(t, gateway.url, secured(stranger));
  assert.equal((await gateway.command(["cert", "remove", stranger.file])).code, 0);
  await gateway.logs(/Ended the session of anonymous/);
  await assert.rejects(client.read("Winder1.Outputs.Diameter"));
});

test("a session ends even if its certificate was trusted for only a moment", async (t) => {
  const brief = await certificate("brief");
  await delay(2500); // lets the reviews of earlier changes pass, which would find this session too
  gateway.store("trusted/certs", brief.file);
  await Client.open(t, gateway.url, secured(brief));
  rmSync(path.join(gateway.folder, "certs/trusted/certs/brief.pem"));
  await gateway.logs(/Ended the session of anonymous.*'brief'/);
});

test("trust takes a PEM or DER file, and says so when it is neither", async () => {
  const [pem, der] = [await certificate("pem"), await certificate("der", { constraints: "CA:true,pathlen:0" })]; // as asyncua makes them
  writeFileSync(path.join(gateway.folder, "plc.der"), der.der);
  const results = await Promise.all(
    [pem.file, path.join(gateway.folder, "plc.der"), gateway.config].map((file) => gateway.command(["cert", "trust", file])),
  );
  assert.deepEqual(results.map((result) => result.code), [0, 0, 2]);
  assert.match(results[2].error, /is not a certificate/);
  await accepted(pem);
  await accepted(der);
});

test("a trusted certificate is still refused if it has expired, is weak, has the wrong usage or another URI", async () => {
  const [expired, weak, signer, other] = await Promise.all([certificate("expired", { days: -1 }), certificate("weak", { bits: 1024 }),
    certificate("signer", { usage: "digitalSignature" }), certificate("other")]);
  [expired, weak, signer, other].forEach((application) => gateway.store("trusted/certs", application.file));
  await refused(expired, "BadCertificateTimeInvalid", /'expired'.* is valid only from/);
  await refused(weak, "BadSecurityChecksFailed", /'weak'.* has no RSA key of 2048 to 4096 bits/);
  await refused(signer, "BadCertificateUseNotAllowed", /'signer'.* may not be used/);
  const client = Client.prepare(secured(other));
  client.client._getApplicationUri = () => "urn:test:impostor";
  await assert.rejects(client.connect(gateway.url), /BadCertificateUriInvalid/);
  await gateway.logs(/calls itself 'urn:test:impostor', but its certificate says 'urn:test:other'/);
});

test("a CA vouches for what it issued, until it revokes it; its name alone does not", async (t) => {
  const root = await certificate("root", { isAuthority: true });
  const plant = await certificate("plant", { isAuthority: true, issuer: root });
  const fake = await certificate("fake", { isAuthority: true, subject: "root" });
  const [good, lost, forged] = [await certificate("good", { issuer: plant }), await certificate("lost", { issuer: plant }),
    await certificate("forged", { issuer: fake })];
  gateway.store("issuers/certs", plant.file);
  gateway.store("issuers/certs", root.file);
  await refused(good, "BadSecurityChecksFailed", /'good'.* is not trusted/);
  gateway.store("trusted/certs", root.file);
  await accepted(good);
  await accepted(lost);

  gateway.store("issuers/crl", await revoke(plant, lost));
  await refused(lost, "BadSecurityChecksFailed", /'lost'.* is revoked/);
  await accepted(good);

  // The forger sends its own root along.
  writeFileSync(forged.file, readFileSync(forged.file, "ascii") + readFileSync(fake.file, "ascii"));
  await refused(forged, "BadSecurityChecksFailed", /'forged'.* is not trusted/);
  writeFileSync(good.file, readFileSync(good.file, "ascii") + readFileSync(plant.file, "ascii"));
  await accepted(good);

  // Neither a stray file nor a half-copied list ends a session, and neither lets a revoked peer in, even after a restart.
  const client = await Client.open(t, gateway.url, secured(good));
  const list = path.join(gateway.folder, "certs/issuers/crl/plant.crl");
  writeFileSync(path.join(path.dirname(list), "README"), "Lists go here.");
  truncateSync(list, 200);
  await until(() => client.value("Gateway.Alarms.CertificateFault.ActiveState.Id"));
  assert.match((await client.value("Gateway.Alarms.CertificateFault.Message")).text, /cannot be read as a revocation list/);
  await accepted(good);
  await assert.rejects(accepted(lost), /rejected by server/);
  const restarted = await started(t,
    { server: { port: 0, anonymous: "observer" }, certificateDirectory: path.join(gateway.folder, "certs") });
  await assert.rejects(Client.connect(restarted.url, secured(lost)), /rejected by server/);
  await restarted.logs(/'lost'.* is revoked/);
  rmSync(path.dirname(list), { recursive: true });
  await until(async () => await client.value("Gateway.Alarms.CertificateFault.ActiveState.Id") === false);
});

test("a server's certificate and one from a weak CA are refused; one that states no key usage may do anything", async () => {
  const weak = await certificate("weakCa", { isAuthority: true, bits: 1024 });
  const [server, issued, plain] = await Promise.all(
    [certificate("server", { roles: "serverAuth" }), certificate("issued", { issuer: weak }), certificate("plain", { usage: "" })]);
  [server, weak, plain].forEach((each) => gateway.store("trusted/certs", each.file));
  await refused(server, "BadCertificateUseNotAllowed", /'server'.* extended key usage lacks clientAuth/);
  await refused(issued, "BadSecurityChecksFailed", /'issued'.* has an issuer that has a key of only 1024 bits/);
  await accepted(plain);
});

test("a client's certificate that is marked as a CA is said to be one, and can be trusted for itself alone", async () => {
  const panel = await certificate("panel", { constraints: "CA:true,pathlen:0" });
  const offspring = await certificate("offspring", { issuer: panel, bits: 3072 });
  const isAuthority = async () => JSON.parse((await gateway.command(["cert", "list", "--json"])).out)
    .filter((row) => row.name === "panel").map((row) => row.authority);
  assert.match((await gateway.command(["cert", "trust", panel.file])).out, /It is an authority[^]*--self-only/);
  assert.deepEqual(await isAuthority(), [true]);
  await accepted(offspring);
  assert.doesNotMatch((await gateway.command(["cert", "trust", panel.thumbprint, "--self-only"])).out, /authority/);
  assert.deepEqual(await isAuthority(), [false]);
  await accepted(panel);
  await refused(offspring, "BadSecurityChecksFailed", /'offspring'.* is not trusted/);
});

test("giving an application a role makes no authority of it", async () => {
  const scada = await certificate("scada", { constraints: "CA:true,pathlen:0" });
  const minted = await certificate("minted", { issuer: scada, bits: 3072 });
  assert.equal((await gateway.command(["user", "add", "scada", "--role", "operator", "--application", scada.file])).code, 0);
  await accepted(scada);
  await refused(minted, "BadSecurityChecksFailed", /'minted'.* is not trusted/);
});

test("whatever vouches for another certificate is said to be an authority", async () => {
  const kinds = { stated: {}, unstated: { constraints: "" }, bare: { constraints: "", usage: "" } };
  for (const [name, extensions] of Object.entries(kinds)) {
    const issuer = await certificate(name, extensions);
    const issued = await certificate(`by-${name}`, { issuer, bits: 3072 });
    const { out } = await gateway.command(["cert", "trust", issuer.file]);
    const vouches = await accepted(issued).then(() => true, () => false);
    assert.equal(/It is an authority/.test(out), vouches, name);
    await accepted(issuer);
  }
});

test("no list that is partly copied lets a revoked peer back in", async (t) => {
  const [first, second] = await Promise.all(["first", "second"].map((name) => certificate(name, { isAuthority: true })));
  const [sold, stolen] = [await certificate("sold", { issuer: first }), await certificate("stolen", { issuer: second })];
  const [one, two] = [readFileSync(await revoke(first, sold), "ascii"), readFileSync(await revoke(second, stolen), "ascii")];
  const der = Buffer.from(two.replace(/-----.*/g, ""), "base64");
  const own = await started(t, { server: { ...openServer, anonymous: "observer" } });
  const client = await Client.open(t, own.url);
  const hasAlarm = () => client.value("Gateway.Alarms.CertificateFault.ActiveState.Id");
  own.store("trusted/certs", second.file);
  const list = path.join(own.folder, "certs/trusted/crl/all.crl");

  // Windows gives a copy its full length first, and fills it afterwards.
  const afterIssuer = der.indexOf("Test") + 4;
  const unfilled = [0, 30, 36].map((more) => [der, Buffer.from(der).fill(0, afterIssuer + more)]);
  for (const [whole, part] of [...unfilled, [der, ""], [one + two, one + two.slice(0, 300)], [one + two, `${one}-----BEG`]]) {
    writeFileSync(list, whole);
    await until(async () => await hasAlarm() === false);
    await assert.rejects(Client.open(t, own.url, secured(stolen)), /rejected by server/);
    writeFileSync(list, part);
    await assert.rejects(Client.open(t, own.url, secured(stolen)), /rejected by server/);
    await until(hasAlarm);
  }
});

test("an anonymous subscription on a secure channel goes to the same application, and to no other", async (t) => {
  const [owner, other] = await Promise.all([certificate("owner"), certificate("neighbour")]);
  [owner, other].forEach((each) => gateway.store("trusted/certs", each.file));
  const { subscriptionId } = await (await Client.open(t, gateway.url, secured(owner))).subscribe();
  for (const [application, status] of [[other, "BadUserAccessDenied"], [owner, "Good"]]) {
    const client = await Client.open(t, gateway.url, secured(application));
    assert.equal((await client.send("TransferSubscriptions", { subscriptionIds: [subscriptionId] })).results[0].statusCode.name, status);
  }
});

test("a message that was changed on its way, or sealed for another server, closes the connection", async (t) => {
  const application = await certificate("tampered");
  gateway.store("trusted/certs", application.file);
  const client = await Client.open(t, relay.url, secured(application));
  t.after(() => (relay.tamper = undefined));
  relay.tamper = (data) => (data[data.length - 1] ^= 1);
  await assert.rejects(client.read("Winder1.Outputs.Diameter"));
  await gateway.logs(/A chunk failed its signature check/);

  const thumbprint = createHash("sha1").update(client.session.serverCertificate).digest();
  relay.tamper = (data) => data.includes(thumbprint) && (data[data.indexOf(thumbprint)] ^= 1);
  await refused(application, "BadSecurityChecksFailed", /encrypted for a certificate that is not ours/);
});

test("the rejected store keeps the last 100", async () => {
  const folder = path.join(gateway.folder, "certs/rejected/certs");
  for (let i = 0; i < 100; i++) writeFileSync(path.join(folder, `old${i}.der`), "");
  const latest = await certificate("latest");
  await refused(latest, "BadSecurityChecksFailed", /'latest'.* is not trusted/);
  assert.equal(readdirSync(folder).length, 100);
  assert.ok(readdirSync(folder).includes(`${latest.thumbprint}.der`));
});

test("an alarm and the log warn before our certificate expires, and the log if it lacks the host", async (t) => {
  const own = await certificate("own", { days: 10 });
  const ageing = await started(t);
  await ageing.stop();
  writeFileSync(
    path.join(ageing.folder, "certs/own/private/application.pem"),
    readFileSync(own.file, "ascii") + readFileSync(own.key, "ascii"),
  );
  await ageing.start();
  await until(() => /expires[^\n]*cert renew/.test(ageing.log));
  await ageing.logs(/does not name server.host, 127.0.0.1/);
  const client = await Client.open(t, ageing.url);
  await until(() => client.value("Gateway.Alarms.CertificateExpiring.ActiveState.Id"));
  await ageing.command(["cert", "renew"]);
  await until(async () => await client.value("Gateway.Alarms.CertificateExpiring.ActiveState.Id") === false);
});
