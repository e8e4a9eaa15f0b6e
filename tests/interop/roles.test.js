import assert from "node:assert/strict";
import { X509Certificate, publicEncrypt } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { AttributeIds, Client, DataType, id, started, ua } from "./support/client.js";
import { until } from "./support/gateway.js";
import { byCertificate, byPassword, certificate, revoke, secured } from "./support/pki.js";
import { Wire, words } from "./support/wire.js";

const roles = ["observer", "operator", "controller", "engineer"];
const [hmi, plc, badge] = await Promise.all(["hmi", "plc", "badge"].map((name) => certificate(name)));
const gateway = await started(test, { server: { port: 0, security: "none" } });
gateway.store("trusted/certs", hmi.file);
const add = async (name, role, input, ...more) =>
  assert.equal((await gateway.command(["user", "add", name, "--role", role, ...more], input)).code, 0);
const login = (t, role) => Client.open(t, gateway.url, secured(hmi), byPassword(role, `secret of ${role}`));
await Promise.all(roles.map((role) => add(role, role, `secret of ${role}\n`)));

const comment = [{ dataType: DataType.ByteString, value: Buffer.alloc(16) }, { dataType: DataType.LocalizedText, value: { text: "" } }];
const alarm = "Winder1.Alarms.RollEnd";
const writes = { "Winder1.Settings.TaperAmount": "operator", "Winder1.Inputs.AmbientTemperature": "controller" };
const calls = [
  ["observer", "Winder1.ComputeExcitation", 100, 200],
  ["observer", "Winder1.CheckSelection", 100, 180, 60, 120],
  ["observer", "Sizing.ComputeExcitation", "ZKB-5BN", 20],
  ["observer", "Recipes.List"],
  ["operator", "Winder1.NewRoll", 0, "R1"],
  ["operator", "Winder1.SaveRecipe", "Film"],
  ["operator", "Winder1.LoadRecipe", "Film"],
  ["operator", "Recipes.Delete", "Film"],
  ["operator", "Winder1.RecordPowderChange"],
  ["operator", "Winder1.StartRunningIn"],
  ["operator", "Winder1.StopRunningIn"],
  ["operator", [alarm, "i=9111"], ...comment],
  ["operator", [alarm, "i=9029"], ...comment],
  ["operator", [alarm, "i=2948"]],
  ["operator", [alarm, "i=2947"]],
  ["operator", [alarm, "i=9028"]],
  ["operator", [alarm, "i=9027"]],
  ["controller", "Winder1.Exchange", 0, 0, 0, false],
  ["engineer", "Winder1.ResetLearning"],
];

for (const role of roles) {
  test(`${role} may do what its role allows and no more, and is told so beforehand`, async (t) => {
    const client = await login(t, role);
    const may = (least) => roles.indexOf(role) >= roles.indexOf(least);
    for (const [name, least] of Object.entries(writes)) {
      assert.deepEqual(await client.write({ [name]: 20 }), [may(least) ? "Good" : "BadUserAccessDenied"], name);
      assert.equal(Boolean(await client.value(name, AttributeIds.UserAccessLevel) & 2), may(least), name);
    }
    assert.deepEqual(await client.write({ "Winder1.Outputs.SetCurrent": 1 }), ["BadNotWritable"]);
    for (const [least, method, ...inputs] of calls) {
      const { status } = await client.call(method, ...inputs);
      assert.equal(status !== "BadUserAccessDenied", may(least), `${method}: ${status}`);
      assert.doesNotMatch(status, /Node|Method|Argument/, `${method}`);
      assert.equal(await client.value(Array.isArray(method) ? method[1] : method, AttributeIds.UserExecutable), may(least), `${method}`);
    }
    assert.equal((await client.watch(await client.subscribe(), "Winder1.Outputs.Diameter"))[0].value.value, 90);
  });
}

test("a user logs in by certificate, and a PLC gets its role from its application certificate alone", async (t) => {
  await assert.rejects(Client.connect(gateway.url, secured(hmi), byCertificate(badge)), /BadUserAccessDenied/);
  await add("badge", "operator", "", "--certificate", badge.file);
  await add("plc1", "controller", "", "--application", plc.file);
  const person = await Client.open(t, gateway.url, secured(hmi, "Aes256_Sha256_RsaPss"), byCertificate(badge));
  assert.deepEqual(await person.write({ "Winder1.Settings.TaperAmount": 5, "Winder1.Inputs.Run": false }), ["Good", "BadUserAccessDenied"]);
  assert.deepEqual(await (await Client.open(t, gateway.url, secured(plc))).write({ "Winder1.Inputs.Run": false }), ["Good"]);
  await assert.rejects(Client.connect(gateway.url, secured(hmi)), /BadUserAccessDenied/);

  // Showing the PLC's certificate proves nothing on a channel that is not secured with its key.
  await assert.rejects(Client.connect(gateway.url, secured(plc, "None", "None")), /ANONYMOUS|BadIdentityTokenRejected/i);
  const thief = { ...byCertificate(badge), privateKey: readFileSync((await certificate("thief", { isAuthority: true })).key, "ascii") };
  await assert.rejects(Client.connect(gateway.url, secured(hmi), thief), /BadUserSignatureInvalid/);
});

test("a password is encrypted on an unsecured channel too, and one in clear is refused", async (t) => {
  const client = Client.prepare();
  const sent = [];
  client.client.on("send_chunk", (chunk) => sent.push(Buffer.from(chunk)));
  t.after(() => client.close());
  await client.connect(gateway.url, byPassword("operator", "secret of operator"));
  assert.ok(Buffer.concat(sent).includes("operator"));
  assert.ok(!Buffer.concat(sent).includes("secret of"));
  const userIdentityToken = new ua.UserNameIdentityToken({
    policyId: "password",
    userName: "engineer",
    password: Buffer.from("secret of engineer"),
  });
  assert.equal((await client.send("ActivateSession", { userIdentityToken })).fault, "BadUserAccessDenied");
  assert.doesNotMatch(readFileSync(path.join(gateway.folder, "certs/users.json"), "utf8") + gateway.log, /secret of/);
});

test("a change of user takes its rights at once, and another user cannot take a subscription", async (t) => {
  const [client, other] = [await login(t, "operator"), await login(t, "engineer")];
  const subscription = await client.subscribe();
  const { subscriptionId } = subscription;
  const rights = [];
  const level = { nodeId: id("Winder1.Settings.TaperAmount"), attributeId: AttributeIds.UserAccessLevel };
  ua.ClientMonitoredItem.create(subscription, level, { samplingInterval: 0 }).on("changed", (seen) => rights.push(seen.value.value & 2));
  await until(() => rights.length === 1);
  const { results } = await other.send("TransferSubscriptions", { subscriptionIds: [subscriptionId] });
  assert.equal(results[0].statusCode.name, "BadUserAccessDenied");
  assert.equal((await client.session.changeUser(byPassword("observer", "secret of observer"))).name, "Good");
  assert.deepEqual(await client.write({ "Winder1.Settings.TaperAmount": 6 }), ["BadUserAccessDenied"]);
  await until(() => rights.length === 2);
  assert.deepEqual(rights, [2, 0]);

  const former = await login(t, "operator");
  const taken = await former.send("TransferSubscriptions", { subscriptionIds: [subscriptionId] });
  assert.equal(taken.results[0].statusCode.name, "BadUserAccessDenied", "the subscription now belongs to the new user");
});

test("a session cannot change its user and its channel at once", async (t) => {
  const { session } = await Client.open(t, gateway.url, {}, byPassword("observer", "secret of observer"));
  const secret = Buffer.concat([Buffer.from("secret of operator"), session.serverNonce]);
  const password = publicEncrypt(new X509Certificate(session.serverCertificate).publicKey, Buffer.concat([words(secret.length), secret]));
  const userIdentityToken = new ua.UserNameIdentityToken({ policyId: "password", userName: "operator", password });
  const other = await Wire.channel(t, gateway.port);
  other.token = session.authenticationToken;
  assert.equal((await other.send("ActivateSession", { userIdentityToken })).fault, "BadIdentityChangeNotSupported");
});

test("logins, refusals, changed settings and calls are audited: who, what, old and new", async (t) => {
  const watcher = await login(t, "observer");
  const events = await watcher.events(await watcher.subscribe(), [
    "EventType", "ClientUserId", "Status", "OldValue", "NewValue", "SourceNode", "Message",
  ]);
  const client = await login(t, "operator");
  await client.write({ "Winder1.Settings.TensionSetpoint": 150 });
  await client.call("Winder1.NewRoll", 0, "A-7");
  await assert.rejects(
    Client.connect(gateway.url, secured(hmi), byPassword("mallet\nINF forged", "wrong password")),
    /BadUserAccessDenied/,
  );
  await assert.rejects(Client.connect(gateway.url, secured(badge)), /rejected by server/);
  const ofType = (type, more = () => true) =>
    until(() => events.find((e) => e.EventType.value === ua.ObjectTypeIds[type] && more(e)), type);
  // An event is published after the next scan, so the watcher may still get its own login.
  assert.equal((await ofType("AuditActivateSessionEventType", (e) => e.Status && e.ClientUserId !== "observer")).ClientUserId, "operator");
  const changed = await ofType("AuditWriteUpdateEventType");
  assert.deepEqual([changed.ClientUserId, changed.OldValue, changed.NewValue, `${changed.SourceNode}`],
    ["operator", 180, 150, `${id("Winder1.Settings.TensionSetpoint")}`]);
  assert.match((await ofType("AuditUpdateMethodEventType")).Message.text, /A-7/);
  assert.match((await ofType("AuditActivateSessionEventType", (e) => !e.Status)).ClientUserId, /^mallet/);
  assert.match((await ofType("AuditCertificateInvalidEventType")).Message.text, /'badge'/);
  await gateway.logs(/Tension setpoint was changed from 180 N to 150 N by operator/);
  assert.doesNotMatch(gateway.log, /^INF forged/m);
});

test("an audited call names its method and has its arguments, in their own types", async (t) => {
  const client = await login(t, "operator");
  const events = await client.events(await client.subscribe(), ["MethodId", "InputArguments"]);
  const eventId = Buffer.from("00112233445566778899aabbccddeeff", "hex");
  const made = [
    ["Winder1", "Winder1.NewRoll", [[DataType.Double, 120.5], [DataType.String, "B-8"]]],
    ["Winder1", "Winder1.SaveRecipe", [[DataType.String, "Foil"]]],
    ["Recipes", "Recipes.Delete", [[DataType.String, "Foil"]]],
    [alarm, `${alarm}.Acknowledge`, [[DataType.ByteString, eventId], [DataType.LocalizedText, new ua.LocalizedText({ text: "Seen" })]]],
    [`${alarm}.ShelvingState`, `${alarm}.ShelvingState.TimedShelve`, [[DataType.Double, 500]]],
    [alarm, `${alarm}.AddComment`, [[DataType.ByteString, eventId], [DataType.LocalizedText, new ua.LocalizedText({ text: "Why?" })]]],
    [alarm, `${alarm}.Enable`, []],
    ["Winder1", "Winder1.Exchange", [...Array(3).fill([DataType.Double, 1]), [DataType.Boolean, true]]], // audited since it is refused
  ];
  for (const [object, method, given] of made) {
    const inputArguments = given.map(([dataType, value]) => ({ dataType, value }));
    await client.session.call({ objectId: id(object), methodId: id(method), inputArguments });
    const event = await until(() => events.find((e) => `${e.MethodId}` === `${id(method)}`), method);
    assert.deepEqual(event.InputArguments.map(({ dataType, value }) => [dataType, `${value}`]),
      given.map(([type, value]) => [type, `${value}`]));
  }
  assert.equal(events.filter((e) => e.MethodId).length, made.length);
});

test("removing a user ends its sessions", async (t) => {
  const client = await login(t, "engineer");
  assert.equal((await gateway.command(["user", "remove", "engineer"])).code, 0);
  await gateway.logs(/Ended the session of engineer/);
  await assert.rejects(client.read("Winder1.Outputs.Diameter"));
  const users = JSON.parse((await gateway.command(["user", "list", "--json"])).out);
  assert.deepEqual(users.map((user) => user.name).sort(), ["badge", "controller", "observer", "operator", "plc1"]);
  assert.equal((await gateway.command(["user", "add", "x", "--role", "observer", "--password", "12345678"])).code, 2);
});

test("revoking a user's certificate ends that user's sessions", async (t) => {
  const authority = await certificate("staff", { isAuthority: true });
  const card = await certificate("card", { issuer: authority });
  await add("card", "operator", "", "--certificate", card.file);
  const client = await Client.open(t, gateway.url, secured(hmi), byCertificate(card));
  gateway.store("issuers/crl", await revoke(authority, card));
  await gateway.logs(/Ended the session of card/);
  await assert.rejects(client.read("Winder1.Outputs.Diameter"));
});
