// The gateway as an edge node of a real Mosquitto, read with Eclipse Tahu's decoder.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import tahu from "sparkplug-payload";
import { Cable } from "./support/cable.js";
import { connected, started } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { Mosquitto } from "./support/mosquitto.js";

const codec = tahu.get("spBv1.0");
const metric = (message, name) => message.body.metrics.find((each) => each.name === name);
const bdSeq = (message) => Number(metric(message, "bdSeq").value);
const rebirth = codec.encodePayload({ timestamp: 1, metrics: [{ name: "Node Control/Rebirth", type: "Boolean", value: true }] });

async function plant(context, keys = {}, sparkplug = {}) {
  const broker = await Mosquitto.create(context);
  await broker.start();
  const seen = await broker.subscribe("spBv1.0/Plant/#", (bytes) => codec.decodePayload(bytes));
  const of = (verb) => seen.filter(({ topic }) => topic.split("/")[2] === verb);
  const mqtt = {
    host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "plant/slitter3", interval: 50, ...keys,
    sparkplug: { group: "Plant", node: "Line3", ...sparkplug },
  };
  return { broker, seen, of, mqtt, nth: (verb, n) => until(() => of(verb)[n], `${verb} ${n}`) };
}

/** The normative statements that can be seen in a stream of messages. */
function conforms(seen) {
  let [next, born, hasData, session] = [];
  for (const message of seen.filter(({ topic }) => !topic.includes("CMD"))) {
    const [, , verb, node, device] = message.topic.split("/");
    const { metrics, seq, timestamp } = message.body;
    assert.deepEqual([node, Boolean(device), message.qos, message.retain], ["Line3", verb[0] === "D", Number(verb === "NDEATH"), false]);
    assert.ok(Math.abs(timestamp - Date.now()) < 600000 && metrics.every((each) => each.timestamp && each.type));
    if (verb === "NDEATH") {
      assert.deepEqual([seq, metrics.map(({ name, type }) => [name, type])], [undefined, [["bdSeq", "Int64"]]]);
      if (born) assert.equal(bdSeq(message), session);
      born = undefined;
      continue;
    }
    if (verb === "NBIRTH") {
      if (born) assert.equal(bdSeq(message), session);
      [next, born, hasData, session] = [0, new Map(), false, bdSeq(message)];
      assert.equal(metric(message, "Node Control/Rebirth").value, false);
    }
    assert.equal(Number(seq), next++ % 256);
    if (verb === "DBIRTH") assert.ok(!hasData && born.set(device, metrics.map(({ name, type }) => name + type)));
    if (verb === "DDATA") assert.ok(metrics.every(({ name, type }) => born.get(device).includes(name + type)));
    hasData ||= verb === "DDATA";
    if (verb === "DDEATH") assert.ok(born.delete(device));
  }
}

describe("Sparkplug", { concurrency: true }, () => {
  test("each loop is born with its units, reports what changes, is reborn on request, and takes no write", async (context) => {
    const { broker, seen, of, mqtt, nth } = await plant(context);
    const loops = Array.from({ length: 12 }, (_, i) => ({ ...winder, name: `Winder${i + 1}`, inputTimeout: 1000 }));
    const { gateway, client } = await connected(context, { mqtt, loops });
    const birth = await nth("DBIRTH", 0);
    assert.equal(birth.topic, "spBv1.0/Plant/DBIRTH/Line3/Winder1");
    const { value, type, properties } = metric(birth, "Settings/TensionSetpoint");
    assert.deepEqual([value, type, properties.engUnit.value, properties.readOnly.value], [180, "Double", "N", true]);
    assert.deepEqual([metric(birth, "Inputs/LineSpeed").value, metric(birth, "Inputs/LineSpeed").properties.Quality.value], [null, 0]);

    const reports = (name) => of("DDATA").filter(({ topic }) => topic.endsWith("/Winder1")).flatMap((each) => metric(each, name) ?? []);
    await client.write({ "Winder1.Settings.TensionSetpoint": 150, "Winder1.Inputs.LineSpeed": 120, "Winder1.Inputs.Run": true });
    await until(() => reports("Alarms/InputLost").at(-1)?.value && reports("Outputs/SetCurrent").at(-1).properties?.Quality.value === 500);
    assert.equal(reports("Outputs/State").at(-1).value, "Holding");
    assert.equal(reports("Outputs/SetCurrent")[0].properties.Quality.value, 192);

    const write = codec.encodePayload({ timestamp: 1, metrics: [{ name: "Settings/TensionSetpoint", type: "Double", value: 99 }] });
    await broker.publish("spBv1.0/Plant/DCMD/Line3/Winder1", write);
    await broker.publish("spBv1.0/Plant/NCMD/Line3", write);
    await gateway.logs(/A Sparkplug command is ignored/);
    await nth("DDATA", 260);
    assert.deepEqual(reports("Settings/TensionSetpoint").map((each) => each.value), [150]);
    assert.equal(of("NBIRTH").length, 1);

    await broker.publish("spBv1.0/Plant/NCMD/Line3", rebirth);
    assert.equal(metric(await nth("DBIRTH", 12), "Settings/TensionSetpoint").value, 150);

    gateway.configure({ mqtt, loops: [loops[0], { ...winder, name: "Added" }] });
    assert.equal((await gateway.command(["reload"])).code, 0);
    await until(() => of("DBIRTH").at(-1).topic.endsWith("/Added") && of("DDEATH").length === 11);
    await client.close();
    await gateway.stop();
    await nth("NDEATH", 0);
    conforms(seen);
  });

  test("over MQTT 3.1.1, a new connection has the next bdSeq, and the last will matches it", async (context) => {
    const { broker, seen, mqtt, nth } = await plant(context, { version: "3.1.1", clientId: "line3" });
    const gateway = await started(context, { mqtt });
    assert.equal(bdSeq(await nth("NBIRTH", 0)), 0);
    await broker.publish("elsewhere", "", "-i", "line3s");
    assert.equal(bdSeq(await nth("NBIRTH", 1)), 1);
    await gateway.stop("SIGKILL");
    await until(() => seen.at(-1).topic.includes("NDEATH"));
    assert.equal(bdSeq(seen.at(-1)), 1);
    conforms(seen);
  });

  test("with a primary host, it is alive only while that is online", async (context) => {
    const { broker, seen, of, mqtt, nth } = await plant(context, {}, { primaryHost: "Scada" });
    const state = (online, timestamp, host = "Scada") =>
      broker.publish(`spBv1.0/STATE/${host}`, JSON.stringify({ online, timestamp }), "-r");
    await state(false, 100);
    await state(true, 100, "Other");
    const gateway = await started(context, { mqtt });
    await gateway.logs(/Sparkplug is connected/);
    await broker.publish("spBv1.0/Plant/NCMD/Line3", rebirth);
    await state(true, 99);
    await gateway.logs(/its timestamp is older/);
    assert.equal(of("NBIRTH").length, 0);

    await state(true, 200);
    await nth("DDATA", 0);
    await state(false, 150);
    await nth("DDATA", of("DDATA").length + 3);
    assert.equal(of("NDEATH").length, 0);

    await state(false, 200);
    assert.equal(bdSeq(await nth("NDEATH", 0)), 0);
    await state(true, 300);
    assert.equal(bdSeq(await nth("NBIRTH", 1)), 1);
    conforms(seen);
  });

  test("a node that was never born announces no death", async (context) => {
    const { broker, seen, mqtt, nth } = await plant(context, {}, { primaryHost: "Absent" });
    const gateway = await started(context, { mqtt });
    await gateway.logs(/Sparkplug is connected/);
    await gateway.stop();
    await broker.publish("spBv1.0/Plant/NCMD/Line3", rebirth);
    await nth("NCMD", 0);
    assert.equal(seen.length, 1);
  });

  test("over MQTT 5, a stop ends with reason 04, so that the broker publishes the last will too", async (context) => {
    const { broker, mqtt, nth } = await plant(context);
    const cable = await Cable.to(broker);
    context.after(() => cable.close());
    const gateway = await started(context, { mqtt: { ...mqtt, port: cable.port } });
    await nth("NBIRTH", 0);
    await gateway.stop();
    const { connection } = cable.traffic.find(({ data }) => data.includes("NDEATH"));
    const last = () => cable.traffic.findLast((each) => each.connection === connection && !each.fromServer).data;
    await until(() => last()[0] === 0xe0, "DISCONNECT");
    assert.equal(last()[2], 0x04);
    assert.deepEqual([bdSeq(await nth("NDEATH", 0)), bdSeq(await nth("NDEATH", 1))], [0, 0]);
  });

  test("an attempt that fails before its CONNECT uses up no bdSeq", async (context) => {
    const { broker, mqtt, nth } = await plant(context);
    const cable = await Cable.to({ port: broker.tlsPort });
    context.after(() => cable.close());
    await cable.unplug();
    const login = { username: "gateway", passwordFile: broker.write("password", broker.password) };
    const gateway = await started(context, { mqtt: { ...mqtt, port: cable.port, tls: true, caFile: broker.caFile, ...login } });
    await gateway.logs(/Cannot publish Sparkplug/);
    await cable.plugIn();
    assert.equal(bdSeq(await nth("NBIRTH", 0)), 0);
  });

  test("a broker that cannot take a birth raises SparkplugFault", async (context) => {
    const broker = await Mosquitto.create(context, ["max_packet_size 4096"]);
    await broker.start();
    const sparkplug = { group: "Plant", node: "Line3" };
    const gateway = await started(context, { mqtt: { host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "a", sparkplug } });
    await gateway.logs(/SparkplugFault raised.*maximum packet size is 4096/);
  });
});
