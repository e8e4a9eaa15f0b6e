// The real gateway reports to a real Mosquitto. The thermal switch and NewRoll make records at will.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { Client, connected, near, started } from "./support/client.js";
import { until } from "./support/gateway.js";
import { Mosquitto } from "./support/mosquitto.js";

const open = (broker) => ({ host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "plant/slitter3", interval: 100 });
const secure = (broker) => ({ ...open(broker), port: broker.tlsPort, tls: true, caFile: broker.caFile, username: "gateway" });
const bodies = (seen, topic) => seen.filter((message) => message.topic === `plant/slitter3/${topic}`).map((message) => message.body);
const once = (records) => [...new Map(records.map((record) => [record.id, record])).values()];
const states = (seen) => bodies(seen, "status").map((status) => status.state);
const hasLibrary = (gateway) => readFileSync(`/proc/${gateway.process.pid}/maps`, "utf8").includes("MQTTnet");

/** Runs some web onto the roll, and starts the next one. */
async function nextRoll(client, name) {
  await client.write({ "Winder1.Inputs.Run": true, "Winder1.Inputs.LineSpeed": 120 });
  await until(async () => (await client.value("Winder1.Outputs.Length")) > 0);
  assert.equal((await client.call("Winder1.NewRoll", 0, name)).status, "Good");
}

describe("MQTT", { concurrency: 2 }, () => {
  test("over TLS with a password, no record is missing after the broker stops and the gateway is killed", async (context) => {
    const broker = await Mosquitto.create(context);
    await broker.start();
    const seen = await broker.subscribe("plant/#");
    process.env.TEST_BROKER_PASSWORD = broker.password;
    const { gateway, client } = await connected(context,
      { mqtt: { ...secure(broker), passwordEnv: "TEST_BROKER_PASSWORD" }, log: { level: "debug" } });
    const names = Array.from({ length: 30 }, (_, i) => `R${i} "größer"`);
    const rolls = () => once(bodies(seen, "Winder1/roll"));

    for (const name of names.slice(0, 10)) await nextRoll(client, name);
    await until(() => rolls().length > 0);
    await broker.stop();
    for (const name of names.slice(10, 20)) await nextRoll(client, name);
    await until(() => client.value("Gateway.Alarms.BrokerFault.ActiveState.Id"));
    assert.equal(await client.value("Winder1.Outputs.Valid"), true);

    await broker.start();
    await until(async () => !(await client.value("Gateway.Alarms.BrokerFault.ActiveState.Id")));
    await until(() => rolls().length === 20, "the rolls of the outage");

    // A frozen broker takes records off the socket's hands and never answers.
    broker.process.kill("SIGSTOP");
    for (const name of names.slice(20)) await nextRoll(client, name);
    await client.close();
    await gateway.stop("SIGKILL");
    const firstLog = gateway.log;
    broker.process.kill("SIGCONT");
    await until(() => states(seen).at(-1) === "lost", "the last will");
    await gateway.start();
    await until(() => rolls().length === 30, "the rolls from before the kill");

    assert.deepEqual(rolls().map((record) => record.roll.id), ["Winder1-1", ...names.slice(0, -1)]);
    assert.deepEqual(rolls().map((record) => record.roll.number), names.map((_, i) => i + 1));
    const faults = once(bodies(seen, "Gateway/alarm")).filter((alarm) => alarm.name === "BrokerFault");
    assert.deepEqual(faults.slice(0, 2).map((alarm) => alarm.change), ["raised", "cleared"]);
    assert.ok(seen.every((message) => message.qos === (message.body.type === "values" ? 0 : 1)));
    assert.ok(!(firstLog + gateway.log + JSON.stringify(seen)).includes("s3cret"));
  });

  test("a wrong password and a forbidden topic are named, and mend without a restart or a loss", async (context) => {
    const broker = await Mosquitto.create(context);
    broker.allow("plant/slitter3/status");
    await broker.start();
    const seen = await broker.subscribe("plant/#");
    const passwordFile = broker.write("password", "wr0ng");
    const gateway = await started(context, { mqtt: { ...secure(broker), passwordFile, interval: 0 } });
    await gateway.logs(/BrokerFault raised.*Check the username and the password/);

    broker.write("password", `${broker.password}\r\n`);
    await gateway.logs(/refuses a message on plant\/slitter3\/Gateway\/alarm \(NotAuthorized\)/);
    broker.allow("#");
    const alarm = await until(() => bodies(seen, "Gateway/alarm").find((body) => body.name === "BrokerFault"));
    assert.equal(alarm.change, "raised");
    assert.deepEqual(bodies(seen, "Winder1/values"), []);
    assert.doesNotMatch(gateway.log, /wr0ng|s3cret/);
  });

  test("a broker with a certificate from another authority, or for another host, gets no password", async (context) => {
    const broker = await Mosquitto.create(context);
    await broker.start();
    const mqtt = { ...secure(broker), passwordFile: broker.write("password", broker.password) };
    for (const [change, cause] of [
      [{ caFile: broker.certificate("other") }, /certificate is not trusted/],
      [{ caFile: undefined }, /certificate is not trusted/],
      [{ host: "localhost" }, /certificate is not for localhost/],
    ]) {
      const gateway = await started(context, { mqtt: { ...mqtt, ...change } });
      await gateway.logs(cause);
      assert.equal(await gateway.stop(), 0);
    }
    assert.doesNotMatch(broker.log, /New client connected/);
  });

  test("without an mqtt section the library is not loaded", async (context) => {
    assert.ok(!hasLibrary(await started(context)));
  });
});

// On its own, since two clients that start at once race for the peer's key.
test("values, alarms and the status arrive as documented, in MQTT 3.1.1 too", async (context) => {
  const broker = await Mosquitto.create(context);
  await broker.start();
  const seen = await broker.subscribe("plant/#");
  const gateway = await started(context, { mqtt: { ...open(broker), version: "3.1.1" } });
  const waiting = await until(() => bodies(seen, "Winder1/values")[0]);
  assert.deepEqual([waiting.inputs.lineSpeed, waiting.outputs.setCurrent, waiting.outputs.state], [null, null, "waiting"]);
  assert.match(broker.log, /as opcgateway[0-9a-f]{12} \(p2/);
  assert.ok(hasLibrary(gateway));

  const client = await Client.connect(gateway.url);
  await client.write({ "Winder1.Inputs.Run": true, "Winder1.Inputs.LineSpeed": 120, "Winder1.Inputs.ThermalSwitch": true });
  await client.close();
  const values = await until(() => bodies(seen, "Winder1/values").find((body) => body.outputs.valid));
  assert.deepEqual([values.type, values.source, values.inputs.lineSpeed, values.inputs.run], ["values", "Winder1", 120, true]);
  assert.deepEqual([values.settings.tensionSetpoint, values.settings.taperProfile, values.utilization.rollCount], [180, "none", 0]);
  assert.ok(values.alarms.includes("SurfaceTemperatureExceeded"));
  assert.match(values.time, /^\d{4}-.*Z$/);
  near(values.outputs.setTorque, 180 * 0.045);
  const alarm = await until(() => bodies(seen, "Winder1/alarm").find((body) => body.name === "SurfaceTemperatureExceeded"));
  assert.deepEqual([alarm.type, alarm.change, alarm.active], ["alarm", "raised", true]);

  assert.equal(await gateway.stop(), 0);
  await until(() => states(seen).length === 2);
  assert.deepEqual(states(seen), ["online", "stopped"]);
  const late = await broker.subscribe("plant/#");
  await until(() => late.length > 0);
  assert.deepEqual(late, [{ topic: "plant/slitter3/status", qos: 1, retain: true, body: { type: "status", state: "stopped" } }]);
});
