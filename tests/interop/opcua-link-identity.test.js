// A link keeps to its own PLC and to its session there, and reaches into arrays and structures.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Client, started, ua } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { cycles, reaches, tagsOf } from "./support/links.js";
import { certificate } from "./support/pki.js";
import { Relay } from "./support/relay.js";
import { UaPlc, address } from "./support/ua-plc.js";

const gateway = new Gateway();
const [real, panel, clientOnly] =
  await Promise.all([certificate("plc"), certificate("panel"), certificate("hmi", { roles: "clientAuth" })]);
[real, panel, clientOnly].forEach((each) => gateway.store("trusted/certs", each.file));
const logins = [];
const plc = new UaPlc(gateway.folder, {
  securityPolicies: [ua.SecurityPolicy.Basic256Sha256],
  serverCapabilities: { maxSessions: 1 },
  userManager: { isValidUser: () => logins.push(plc.options.serverInfo.applicationUri) > 0 },
});

function serveAs(application, LineSpeed) {
  Object.assign(plc.options,
    { certificateFile: application.file, privateKeyFile: application.key, serverInfo: { applicationUri: application.uri } });
  return plc.start({ LineSpeed });
}

await serveAs(real, 120);
const open = await new UaPlc(path.join(gateway.folder, "open"), { securityModes: [ua.MessageSecurityMode.None] }).start({});
const peer = {};
test.after(async () => {
  await peer.client?.close();
  await gateway.stop();
  await Promise.all([plc.stop(), open.stop()]);
  await gateway.dispose();
});

const { namespace, block } = open;
const space = open.server.engine.addressSpace;
const structure = (browseName, fields) => namespace.createDataType({
  browseName, isAbstract: false, subtypeOf: "Structure",
  partialDefinition: Object.entries(fields)
    .map(([name, [type, valueRank = -1]]) => ({ name, valueRank, dataType: space.findDataType(type).nodeId })),
});
const drive = structure("Drive", { Label: ["String"], Delay: ["Duration"], Speeds: ["Float", 1] });
const types = [
  drive, structure("Line", { Drive: [drive.nodeId], Run: ["Boolean"] }),
  structure("Setpoints", { Diameter: ["Float"], Valid: ["Boolean"] }),
];
const binary = { browseName: { name: "Default Binary", namespaceIndex: 0 }, typeDefinition: "DataTypeEncodingType" };
for (const encodingOf of types) namespace.addObject({ ...binary, encodingOf });
space.$$extraDataTypeManager = undefined; // or the new types would not be looked at
await ua.ensureDatatypeExtracted(space);
const variable = (browseName, dataType, value) => namespace.addVariable(
  { componentOf: block, browseName, nodeId: `s="Web DB"."${browseName}"`, dataType, valueRank: value.arrayType ? 1 : -1, value });
const ofType = (type, fields) => ({ dataType: ua.DataType.ExtensionObject, value: space.constructExtensionObject(type, fields) });
const reals = variable("Reals", "Float", { dataType: ua.DataType.Float, arrayType: ua.VariantArrayType.Array, value: [1, 2, 70, 4] });
variable("Line", types[1].nodeId, ofType(types[1], { drive: { label: "Main drive", delay: 3, speeds: [5, 90] }, run: true }));
const [setpoints, shared] = ["Setpoints", "Shared"].map((name) => variable(name, types[2].nodeId, ofType(types[2], { diameter: -1 })));
variable("Any", "Structure", ofType(types[2], { diameter: 333 }));

// As on asyncua's server, an index range means nothing to these.
const [pair, triple] = [["Pair", [0, 0]], ["Triple", [1, 2, 3]]].map(([name, value]) => {
  const node = variable(name, "Float", { dataType: ua.DataType.Float, arrayType: ua.VariantArrayType.Array, value });
  const [read, write] = [node.readValue.bind(node), node.writeAttribute.bind(node)];
  node.readValue = (context) => read(context);
  node.writeAttribute = (context, request, done) => write(context, Object.assign(request, { indexRange: new ua.NumericRange() }), done);
  return node;
});

const relay = await Relay.open(test, plc.port);
process.env.PLC_PASSWORD = "secret of the link";
const part = (name, more) => ({ address: address(name), ...more });
const configure = (more) => gateway.configure({
  loops: ["Main", "Parts"].map((name) => ({ ...winder, name })),
  links: [
    {
      name: "Main", protocol: "opcua", endpoint: relay.url, timeout: 10000, username: "gateway", passwordEnv: "PLC_PASSWORD",
      read: { "Main.Inputs.LineSpeed": address("LineSpeed") }, ...more,
    },
    {
      name: "Parts", protocol: "opcua", endpoint: open.url, timeout: 10000, security: "none",
      read: tagsOf("Parts", {
        "Inputs.ReelSpeed": part("Reals", { index: 2 }), "Inputs.LineSpeed": part("Line", { member: "Drive.Speeds", index: 1 }),
        "Inputs.Run": part("Line", { member: "Run" }), "Inputs.AmbientTemperature": part("Reals", { index: 4 }),
        "Inputs.SurfaceTemperature": part("Line", { member: "Heat" }), "Inputs.MeasuredDiameter": part("Any", { member: "Diameter" }),
        "Inputs.MeasuredTension": part("Triple", { index: 2 }),
      }),
      write: tagsOf("Parts", {
        "Settings.TensionSetpoint": part("Reals", { index: 1 }), "Outputs.Diameter": part("Setpoints", { member: "Diameter" }),
        "Outputs.Valid": part("Setpoints", { member: "Valid" }), "Outputs.Length": part("Shared", { member: "Diameter" }),
        "Settings.TaperAmount": part("Pair", { index: 0 }), "Outputs.TargetTension": part("Pair", { index: 1 }),
        "Outputs.Slip": part("Triple", { index: 0 }),
      }),
    },
  ],
});

async function restart(more) {
  await peer.client?.close();
  await gateway.stop();
  configure(more);
  await gateway.start();
  peer.client = await Client.connect(gateway.url);
}

// Trusted before the link first dials, since node-opcua loses a trust that meets its own rejection.
configure();
await gateway.command(["cert", "renew"]);
await plc.trust(path.join(gateway.folder, "certs/own/certs/application.der"));
await restart();
const complains = (cause) => until(async () => (await peer.client.value("Links.Main.LastError")).match(cause), `the link to say ${cause}`);
const sessions = () => Object.values(plc.server.engine._sessions);
const shownToPlc = () => sessions()[0].channel.clientCertificate;

async function cut() {
  const before = await peer.client.value("Links.Main.Connects");
  relay.cut();
  await until(async () => await peer.client.value("Links.Main.Connects") > before);
  await cycles(peer.client, "Main", 2);
}

test("elements and members are read and written, and a structure is written only if the link has all of it", async () => {
  await until(() => setpoints.readValue().value.value.valid);
  const inputs = await Promise.all(["ReelSpeed", "LineSpeed", "Run"].map((name) => peer.client.value(`Parts.Inputs.${name}`)));
  assert.deepEqual(inputs, [70, 90, true]);
  assert.deepEqual([...reals.readValue().value.value], [1, 180, 70, 4]);
  assert.ok(setpoints.readValue().value.value.diameter >= 90);
  assert.equal(shared.readValue().value.value.diameter, -1);
  const { out } = await gateway.command(["validate", "--connect"]);
  assert.match(out, /index 4 .*FAULT: it has 4 elements/);
  assert.match(out, /FAULT: it has no member Heat, but Drive.Label, /);
  assert.match(out, /"Shared" .*FAULT: a structure is written whole, and this link does not write its member Valid/);
});

test("a member is found in a variable that is declared as any structure", async () => {
  assert.equal(await peer.client.value("Parts.Inputs.MeasuredDiameter"), 333);
});

test("where the PLC ignores index ranges, an array is written only if the link has all of it", async () => {
  await peer.client.write({ "Parts.Settings.TaperAmount": 7 });
  await until(() => pair.readValue().value.value[0] === 7 && pair.readValue().value.value[1] > 100);
  assert.deepEqual([...triple.readValue().value.value], [1, 2, 3]);
  assert.equal(await peer.client.value("Parts.Inputs.MeasuredTension"), 3);
  assert.match((await gateway.command(["validate", "--connect"])).out, /"Triple" index 0 .*FAULT: .* does not write its element 1/);
});

test("after each cut the link takes its old session up again", async () => {
  await reaches(peer.client, "Main", "Connected");
  const [session] = sessions();
  for (let i = 0; i < 2; i++) {
    await cut();
    assert.deepEqual(sessions().map((each) => each === session), [true]);
  }
});

test("a new certificate is made, handed out and switched to, and a PLC that was forgotten keeps working, with an alarm", async () => {
  const inUse = () => readFileSync(path.join(gateway.folder, "certs/own/certs/application.der"));
  const hasAlarm = () => peer.client.value("Gateway.Alarms.CertificateFault.ActiveState.Id");
  const old = inUse();
  const { out } = await gateway.command(["cert", "renew", "--prepare"]);
  const [, file] = out.match(/Hand out (\S+)/);
  assert.deepEqual([out.match(/Link \w+ needs/g), inUse()], [["Link Main needs"], old]);
  const next = readFileSync(file);
  const [, former] = (await gateway.command(["cert", "switch"])).out.match(/To go back: opcgateway cert switch (\w+)/);
  assert.deepEqual(inUse(), next);

  const timeouts = () => plc.server.engine.sessionTimeoutCount;
  await cut();
  assert.deepEqual([shownToPlc(), timeouts()], [old, 0], "it must not wait for the old session to time out");
  await until(hasAlarm);
  await plc.peers.trustCertificate(next);
  await cut();
  assert.deepEqual(shownToPlc(), next);
  await until(async () => await hasAlarm() === false);
  await gateway.command(["cert", "switch", former]);
  assert.deepEqual(inUse(), old);
});

test("a PLC that knows its user by the certificate also keeps working with the old one", async (t) => {
  const [known, own] = [await started(t, { server: { port: 0 } }), new Gateway()];
  t.after(() => own.dispose());
  const certificateOf = (each) => path.join(each.folder, "certs/own/certs/application.der");
  own.configure({
    links: [{
      name: "Main", protocol: "opcua", endpoint: known.url, timeout: 10000,
      read: { "Winder1.Inputs.LineSpeed": "ns=3;s=Winder1.Settings.TensionSetpoint" },
    }],
  });
  await own.command(["cert", "renew"]);
  await own.command(["cert", "trust", certificateOf(known)]);
  await known.command(["user", "add", "gateway", "--role", "observer", "--application", certificateOf(own)]);
  await own.command(["cert", "renew"]);
  await known.command(["cert", "trust", certificateOf(own)]);
  const client = await Client.open(t, (await own.start()).url);
  await until(async () => await client.value("Winder1.Inputs.LineSpeed") === 180);
  await until(() => client.value("Gateway.Alarms.CertificateFault.ActiveState.Id"));
});

test("another trusted application does not pass for the PLC, also after a restart, until its thumbprint is given", async () => {
  await plc.stop();
  await serveAs(panel, 999);
  await restart();
  await complains(new RegExp(`it is urn:test:panel, and not urn:test:plc. To accept it, give the link thumbprint: ${panel.thumbprint}`));
  await restart({ thumbprint: real.thumbprint });
  await complains(/its certificate is \w+, and not /);
  assert.ok(!logins.includes(panel.uri));
  await restart({ thumbprint: panel.thumbprint });
  await until(async () => await peer.client.value("Main.Inputs.LineSpeed") === 999);
  await plc.stop();
  await serveAs(clientOnly, 0);
  await complains(/extended key usage lacks serverAuth/);
});
