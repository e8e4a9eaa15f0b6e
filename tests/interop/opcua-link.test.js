// node-opcua plays the PLC's server. The winder is Mitsubishi's example (§24.2): at 120 m/min and 540 mm, 48.6 N·m and 86 r/min.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Client, near, ua } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { InputLost, SensorFault, alarmed, cycles, reaches, tagsOf } from "./support/links.js";
import { UaPlc, address, password, plcUri } from "./support/ua-plc.js";

const gateway = new Gateway();
const file = (name) => path.join(gateway.folder, name);
const running = () =>
  ({ LineSpeed: 120, ReelSpeed: 70.736, Run: true, Surface: 45, Torque: -1, Counts: 0, Valid: false, Scans: 0, Order: "A-17" });
const { None, Sign, SignAndEncrypt } = ua.MessageSecurityMode;
const plc = await new UaPlc(gateway.folder, {
  securityModes: [None, SignAndEncrypt], allowAnonymous: false, defaultSecureTokenLifetime: 6000,
}).start(running());
const weak = await new UaPlc(gateway.folder, { securityModes: [None, Sign] }).start(running());
const peer = {};
test.after(async () => {
  await peer.client?.close();
  await gateway.stop();
  await Promise.all([plc.stop(), weak.stop()]);
  await gateway.dispose();
});

writeFileSync(file("password"), `${password}\r\n`);
process.env.WRONG_PASSWORD = "not the password";
execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=gateway",
  "-keyout", file("user.pem"), "-out", file("user.pem"),
  "-addext", "keyUsage=digitalSignature,nonRepudiation,keyEncipherment,dataEncipherment,keyCertSign"],
    { stdio: "pipe", env: { PATH: process.env.PATH } });
await plc.users.trustCertificate(new X509Certificate(readFileSync(file("user.pem"))).raw);

const link = (name, more) => ({
  name, protocol: "opcua", endpoint: plc.url, period: 50, timeout: 10000,
  read: tagsOf(name, { "Inputs.LineSpeed": address("LineSpeed") }), ...more,
});
const login = { username: "gateway", passwordFile: "password" };
const links = [
  link("Main", {
    ...login,
    read: tagsOf("Main", {
      "Inputs.LineSpeed": address("LineSpeed"), "Inputs.ReelSpeed": address("ReelSpeed"), "Inputs.Run": address("Run"),
      "Inputs.SurfaceTemperature": address("Surface"),
    }),
    write: tagsOf("Main", {
      "Outputs.SetTorque": address("Torque"), "Outputs.InverterSpeed": { address: address("Counts"), scale: 1000 },
      "Outputs.Valid": address("Valid"), "Outputs.ScanCount": address("Scans"),
    }),
  }),
  link("ByCertificate", { userCertificate: "user.pem" }),
  link("Unsecured", { ...login, security: "none" }),
  link("Wrong", { username: "gateway", passwordEnv: "WRONG_PASSWORD" }),
  link("Weak", { endpoint: weak.url }),
  link("Holed", {
    endpoint: weak.url, security: "none",
    read: tagsOf("Holed", {
      "Inputs.LineSpeed": address("LineSpeed"), "Inputs.ReelSpeed": address("Later"),
      "Inputs.MeasuredTension": address("Order"), "Inputs.Run": "nsu=urn:absent;i=1",
    }),
    write: { "Holed.Outputs.Diameter": address("Locked") },
  }),
];
weak.values.Locked = 1;
weak.add("Locked", { accessLevel: "CurrentRead", userAccessLevel: "CurrentRead" });
gateway.configure({ loops: links.map(({ name }) => ({ ...winder, name, inputTimeout: 2000 })), links });
await gateway.start();
const client = (peer.client = await Client.connect(gateway.url));
const complains = (name, cause) =>
  until(async () => (await client.value(`Links.${name}.LastError`)).match(cause), `${name} to say ${cause}`);
const torqueArrives = () => until(() => Math.abs(plc.values.Torque - 48.6) < 0.2 && plc.values.Valid);

test("neither side talks before it trusts the other, and each refusal says what to do", async () => {
  const [, thumbprint] = await complains("Main", /cert trust (\w+)/);
  assert.equal((await gateway.command(["cert", "trust", thumbprint])).code, 0);
  await complains("Main", /Does it trust our certificate/);
  assert.equal(plc.values.Torque, -1);
  // The links keep trying, and node-opcua can file a certificate as rejected just after it was trusted. So that is repeated.
  const trusting = setInterval(() => plc.trust(file("certs/own/certs/application.der")).catch(() => {}), 500);
  await reaches(client, "Main", "Connected").finally(() => clearInterval(trusting));
});

test("outputs arrive in each node's own type, with no timestamps, within the PLC's limits", async () => {
  await torqueArrives();
  assert.equal(plc.values.Counts, 32767);
  assert.ok(plc.values.Scans > 0);
});

test("a certificate logs in, and so does a password that is encrypted on an unsecured channel", async () => {
  for (const name of ["ByCertificate", "Unsecured"]) {
    await reaches(client, name, "Connected");
    assert.equal(await client.value(`${name}.Inputs.LineSpeed`), 120);
  }
  const channels = Object.values(plc.server.engine._sessions)
    .map(({ channel }) => `${channel.securityMode} ${channel.securityPolicy.split("#")[1]}`);
  assert.deepEqual([...new Set(channels)].sort(), [`${None} None`, `${SignAndEncrypt} Aes256_Sha256_RsaPss`]);
});

test("a link never falls back to less, and no password reaches the log", async () => {
  await complains("Weak", /no endpoint that signs and encrypts/);
  await complains("Wrong", /BadUserAccessDenied/);
  assert.equal(await client.value("Links.Weak.Connects"), 0);
  assert.ok(!gateway.log.includes(password) && !gateway.log.includes(process.env.WRONG_PASSWORD));
});

test("values that do not change keep the loop alive", async () => {
  await cycles(client, "Main", 45);
  assert.equal(await client.value("Main.Outputs.Valid"), true);
});

test("a tag with a bad status is a SensorFault, and not a zero", async () => {
  plc.values.Surface = ua.StatusCodes.BadSensorFailure;
  await alarmed(client, "Main", SensorFault);
  await complains("Main", /"Surface": its status is BadSensorFailure/);
  assert.equal((await client.read("Main.Inputs.SurfaceTemperature")).statusCode.name, "BadNoCommunication");
  assert.equal(plc.values.Valid, true);
  plc.values.Surface = 46;
  await until(async () => await client.value("Main.Inputs.SurfaceTemperature") === 46);
});

test("validate --connect names each tag that cannot serve", async () => {
  const { code, out } = await gateway.command(["validate", "--connect"]);
  assert.equal(code, 1);
  assert.match(out, /Main.Inputs.LineSpeed .* float32 +120 +ok: 120 m\/min/);
  assert.match(out, /"Later" .*FAULT: the PLC answers BadNodeIdUnknown/);
  assert.match(out, /"Order" .*FAULT: it is a String, not a number/);
  assert.match(out, /FAULT: the PLC has no namespace urn:absent/);
  assert.match(out, /"Locked" .*FAULT: this user may not write it/);
  assert.match(out, /Wrong failed: .*BadUserAccessDenied/);
});

test("bad tags leave the good one working, and one that is downloaded later is found", async () => {
  assert.deepEqual([await client.value("Links.Holed.BadTags"), await client.value("Holed.Inputs.LineSpeed")], [4, 120]);
  weak.values.Later = 70;
  weak.add("Later");
  await until(async () => await client.value("Holed.Inputs.ReelSpeed") === 70);
  assert.equal(await client.value("Links.Holed.Connects"), 1);
});

test("browse prints addresses to paste, through a link's login", async () => {
  const { code, out } = await gateway.command(["browse", "Main"]);
  assert.equal(code, 0);
  assert.ok(out.includes(`'${address("ReelSpeed")}'  # float32, writable, Web DB/ReelSpeed = 70.736\n`), out);
  for (let i = 0; i < 250; i++) {
    weak.values[`Spare${i}`] = i;
    weak.add(`Spare${i}`);
  }
  const part = await gateway.command(["browse", "Holed", "--json", "--node", `nsu=${plcUri};s="Web DB"`]);
  assert.deepEqual(JSON.parse(part.out).find((tag) => tag.path === "Locked"),
    { path: "Locked", address: address("Locked"), type: "float32", writable: false, value: "1" });
  assert.equal(JSON.parse(part.out).length, Object.keys(weak.values).length, "the list goes on over a continuation point");
});

test("the channel's token is renewed without a new connection", async () => {
  const tokens = new Set();
  const before = await client.value("Links.ByCertificate.Connects");
  const { channel } = Object.values(plc.server.engine._sessions).find((session) => session.userIdentityToken?.certificateData);
  await until(() => tokens.add(channel.securityTokenCount).size > 1);
  await cycles(client, "ByCertificate", 3);
  assert.equal(await client.value("Links.ByCertificate.Connects"), before);
});

test("the PLC restarts with another policy and its namespace index moved: the setpoint holds, and is written again", async () => {
  const index = plc.namespace.index;
  await plc.stop();
  await alarmed(client, "Main", InputLost);
  near(await client.value("Main.Outputs.SetTorque"), 48.6);
  plc.options.securityPolicies = [ua.SecurityPolicy.Basic256Sha256];
  await plc.start(running(), ["urn:one", "urn:two"]);
  assert.equal(plc.namespace.index, index + 2);
  await torqueArrives();
  assert.equal(plc.values.Counts, 32767);
});

test("a PLC whose certificate is no longer trusted is dropped at once", async () => {
  const thumbprint = new X509Certificate(plc.server.getCertificate()).fingerprint.replaceAll(":", "");
  const trusted = file(`certs/trusted/certs/${thumbprint}.der`);
  renameSync(trusted, file("aside.der"));
  await reaches(client, "Main", "Disconnected");
  plc.values.Valid = false;
  renameSync(file("aside.der"), trusted);
  await torqueArrives();
});

test("a gateway that stops takes Valid away and closes its sessions", async () => {
  await client.close();
  assert.equal(await gateway.stop(), 0);
  assert.equal(plc.values.Valid, false);
  assert.equal(weak.server.currentSessionCount, 0);
});
