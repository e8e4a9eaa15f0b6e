import assert from "node:assert/strict";
import { X509Certificate } from "node:crypto";
import { statSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { AttributeIds, Client, id, started, ua } from "./support/client.js";
import { until } from "./support/gateway.js";
import { byPassword, certificate, secured } from "./support/pki.js";
import { Wire } from "./support/wire.js";

const policies = ["Basic256Sha256", "Aes128_Sha256_RsaOaep", "Aes256_Sha256_RsaPss"];
const sizes = [2048, 3072, 4096];
const applications = await Promise.all(sizes.map((bits) => certificate(`client${bits}`, { bits })));
const gateway = await started(test, { server: { port: 0, allowSignOnly: true, anonymous: "observer" } });
applications.forEach((application) => gateway.store("trusted/certs", application.file));

test("by default only SignAndEncrypt is offered, with no anonymous access and no warning of a weak choice", async (t) => {
  const strict = await started(t, { server: { port: 0 } });
  const wire = await Wire.channel(t, strict.port);
  const { endpoints } = await wire.send("GetEndpoints");
  assert.deepEqual(endpoints.map((endpoint) => endpoint.securityPolicyUri.split("#")[1]).sort(), [...policies].sort());
  for (const endpoint of endpoints) {
    assert.equal(endpoint.securityMode, ua.MessageSecurityMode.SignAndEncrypt);
    assert.deepEqual(endpoint.userIdentityTokens.map((token) => ua.UserTokenType[token.tokenType]), ["UserName", "Certificate"]);
  }
  assert.equal((await wire.create()).fault, "BadSecurityPolicyRejected");
  assert.doesNotMatch(strict.log, /server\.(security|anonymous|allowSignOnly)/);
  assert.match(gateway.log, /allowSignOnly is on[^]*anonymous is observer/);

  const own = new X509Certificate(endpoints[0].serverCertificate);
  assert.ok(own.subjectAltName.includes(`URI:${endpoints[0].server.applicationUri}`));
  assert.equal(own.ca, false);
  assert.equal(statSync(path.join(strict.folder, "certs/own/private/application.pem")).mode & 0o777, 0o600);
  await strict.stop();
  await strict.start();
  assert.deepEqual((await (await Wire.channel(t, strict.port)).send("GetEndpoints")).endpoints[0].serverCertificate, own.raw);
});

test("deprecated policies and a mode that does not fit the policy are refused", async (t) => {
  for (const [policy, securityMode, fault] of [
    ["Basic128Rsa15", 3, "BadSecurityPolicyRejected"],
    ["Basic256", 3, "BadSecurityPolicyRejected"],
    ["None", 2, "BadSecurityModeRejected"],
  ]) {
    const wire = await Wire.greeted(t, gateway.port);
    assert.equal((await wire.open({ securityMode }, policy)).fault, fault);
  }
});

test("tokens are renewed under a load of notifications and reads, and nothing is lost", async (t) => {
  const client = await Client.open(t, gateway.url, {
    ...secured(applications[0]),
    defaultSecureTokenLifetime: 3000,
    tokenRenewalInterval: 200,
  });
  let renewals = 0;
  client.client.on("security_token_renewed", () => renewals++).on("connection_lost", () => assert.fail("The connection was lost"));
  const subscription = await client.subscribe({ requestedPublishingInterval: 10 });
  const numbers = [];
  subscription.on("raw_notification", (message) => message.notificationData.length && numbers.push(message.sequenceNumber));
  await client.watch(subscription, "Winder1.Outputs.ScanCount");
  await until(async () => (await client.read("Winder1.Outputs.Diameter")).value.value === 90 && renewals >= 5);
  assert.deepEqual(numbers, numbers.map((_, i) => i + 1));
});

test("a client with 8,192-byte buffers logs in with a password longer than an RSA block, and reads in many chunks", async (t) => {
  const password = "pässword ".repeat(28).trim();
  assert.equal((await gateway.command(["user", "add", "plc", "--role", "controller"], `${password}\n`)).code, 0);
  const transportSettings = { receiveBufferSize: 8192, sendBufferSize: 8192 };
  const client = await Client.open(
    t,
    gateway.url,
    { ...secured(applications[2], policies[2]), transportSettings },
    byPassword("plc", password),
  );
  const [registered] = await client.session.registerNodes([id("Winder1.Inputs.LineSpeed")]);
  assert.equal(
    (await client.session.write({ nodeId: registered, attributeId: AttributeIds.Value, value: { value: { dataType: "Float", value: 5 } } }))
      .name,
    "Good",
  );
  const values = await client.session.read(
    Array(2000).fill({ nodeId: id("Winder1.Settings.TensionSetpoint"), attributeId: AttributeIds.Value }),
  );
  assert.deepEqual(values.map((value) => value.value.value), Array(2000).fill(180));
});

for (const bits of sizes) {
  test(`every policy and mode works between our ${bits}-bit key and a client's of each size`, async () => {
    assert.equal((await gateway.command(["cert", "renew", "--key-size", `${bits}`])).code, 0);
    for (const application of applications) {
      for (const [policy, mode] of policies.flatMap((policy) => [[policy, "Sign"], [policy, "SignAndEncrypt"]])) {
        const client = await Client.connect(gateway.url, secured(application, policy, mode));
        try {
          assert.equal(new X509Certificate(client.session.serverCertificate).publicKey.asymmetricKeyDetails.modulusLength, bits);
          assert.equal(await client.value("Winder1.Settings.TensionSetpoint"), 180, `${application.name} ${policy} ${mode}`);
        } finally {
          await client.close();
        }
      }
    }
  });
}
