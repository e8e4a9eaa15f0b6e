// Brokers that can do less than most, demand more, or fall silent. The tests wait side by side.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { started } from "./support/client.js";
import { until } from "./support/gateway.js";
import { Mosquitto } from "./support/mosquitto.js";
import { Relay } from "./support/relay.js";
import { heir, releasedRows, rows } from "./support/stored.js";

const open = (broker) => ({ host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "plant/slitter3", interval: 100 });
const waiting = releasedRows("SELECT id, kind FROM outbox");

async function listen(context, settings) {
  const broker = await Mosquitto.create(context, settings);
  await broker.start();
  const seen = await broker.subscribe("plant/#");
  const got = (records) => until(() => records.every((record) => seen.some((message) => message.body.id === record.id)), "the records");
  return { broker, seen, got };
}

describe("a broker", { concurrency: 2 }, () => {
  test("that falls silent is noticed, although values go on being sent", async (t) => {
    const { broker, seen } = await listen(t);
    const relay = await Relay.open(t, broker.port);
    const gateway = await started(t, { mqtt: { ...open(broker), port: relay.port } });
    await until(() => seen.some((message) => message.body.type === "values"));
    relay.swallows = true;
    await gateway.logs(/Cannot publish.*has not answered/);
  });

  test("with no retain, QoS 0 only and client certificates gets everything", async (t) => {
    const { broker, seen, got } = await listen(t, ["max_qos 0", "require_certificate true", "cafile ca.pem", "retain_available false"]);
    const signed = ["-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "basicConstraints=CA:FALSE"];
    const mqtt = {
      ...open(broker), port: broker.tlsPort, tls: true, caFile: broker.caFile,
      username: "gateway", passwordFile: broker.write("password", broker.password),
      certFile: broker.certificate("client"), keyFile: broker.file("client.key"),
    };
    const gateway = await heir(t, { mqtt }).start();
    await gateway.logs(/Cannot publish.*mqtt.certFile/);

    broker.certificate("client", ...signed);
    await got(waiting);
    await until(() => seen.some((message) => message.body.type === "values"));
    assert.deepEqual(seen[0].body, { type: "status", state: "online" });
    await gateway.logs(/retains nothing.*only QoS 0/s);
  });

  test("with a maximum packet size gets what fits, and the alarm names the limit", async (t) => {
    const { broker, seen, got } = await listen(t, ["max_packet_size 1000"]);
    const gateway = heir(t, { mqtt: open(broker) });
    rows(gateway.database, "UPDATE outbox SET json = json_set(json, '$.message', printf('%.500c', 'x')) WHERE kind = 'roll'");
    await gateway.start();
    await got(waiting.filter((record) => record.kind !== "roll"));
    await until(() => seen.some((message) => /maximum packet size is 1000 bytes/.test(message.body.message)), "the alarm");
    await gateway.logs(/2 records were dropped.*too large/);
    assert.equal(gateway.log.match(/Connected to the MQTT broker/g).length, 1);
  });
});
