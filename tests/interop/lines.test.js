// A duplex winder on one inverter. node-opcua and mbpoll play the PLC at first, and after a reload pymodbus does.
import assert from "node:assert/strict";
import { test } from "node:test";
import tahu from "sparkplug-payload";
import { Client, connected, id, near, ua, uint } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { InputLost, reaches, tagsOf } from "./support/links.js";
import { ModbusPlc, mbpoll } from "./support/modbus.js";
import { Mosquitto } from "./support/mosquitto.js";

const plc = await new ModbusPlc().start();
test.after(() => plc.stop());
const broker = await Mosquitto.create(test);
await broker.start();
const [values, births] = await Promise.all([
  broker.subscribe("plant/+/values"), broker.subscribe("spBv1.0/Plant/DBIRTH/#", (bytes) => tahu.get("spBv1.0").decodePayload(bytes)),
]);
const line = { name: "Slitter", title: "分切机", loops: ["Upper", "Lower"], drives: [{ name: "Rewind", loops: ["Upper", "Lower"] }] };
let file = {
  loops: ["Upper", "Lower", "Lines"].map((name) => ({ ...winder, name, inputTimeout: name === "Lines" ? 60000 : 2000 })),
  lines: [line],
  mqtt: { host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "plant", interval: 200, sparkplug: { group: "Plant", node: "N" } },
  modbusServer: { port: 0, writers: ["127.0.0.1"], loops: ["Upper", "Slitter", "Rewind"] },
};
const started = await connected(test, file);
const { gateway } = started;
let { client } = started;
const port = Number((await client.value("Links.ModbusServer.Endpoint")).split(":")[1]);
const reelSpeeds = { "Upper.Inputs.ReelSpeed": 120 / (Math.PI * 0.415), "Lower.Inputs.ReelSpeed": 120 / (Math.PI * 0.1) };

/** Waits for a value, and meanwhile shows the PLC's life. */
const running = (name, fits) => until(async () => {
  await client.write({ "Slitter.Inputs.LineSpeed": 120 });
  return fits(await client.value(name));
}, name);

async function reload(changes) {
  gateway.configure((file = { ...file, ...changes }));
  const { code, out, error } = await gateway.command(["reload"]);
  assert.equal(code, 0, error);
  return out;
}

test("one write runs the whole line, and the larger roll's clutch shows its real slip", async () => {
  assert.equal((await client.read("Rewind.Outputs.InverterSpeed")).statusCode.name, "BadWaitingForInitialData");
  await client.call("Upper.NewRoll", 415, "");
  await client.call("Lower.NewRoll", 100, "");
  await client.write({ ...reelSpeeds, "Slitter.Inputs.LineSpeed": 120, "Slitter.Inputs.Run": true });
  await running("Slitter.Outputs.Valid", (valid) => valid);

  // 120 m/min is 382 r/min at 100 mm and 92 r/min at 415 mm, and the slip is 15 r/min.
  await running("Upper.Outputs.Slip", (slip) => Math.abs(slip - 305) < 6);
  near(await client.value("Upper.Outputs.InverterSpeed"), 397, 0.02);
  assert.equal(await client.value("Lower.Inputs.LineSpeed"), 120);
  assert.deepEqual(await client.value("Slitter.Loops"), ["Upper", "Lower"]);
  assert.equal((await client.value("Slitter", ua.AttributeIds.DisplayName)).text, "分切机");
  assert.equal(await client.value("Lines.Outputs.Valid"), false);
});

test("a line and a drive have Modbus blocks", async () => {
  assert.deepEqual(await mbpoll(port, "-t 4:float -B -r 200", 120), []);
  assert.deepEqual(await mbpoll(port, "-t 4 -r 280 -c 3"), [1, 0, 3]);
  near((await mbpoll(port, "-t 4:float -B -r 480"))[0], 397, 0.02);
  assert.deepEqual(await mbpoll(port, "-t 4:float -B -r 400", 500), []);
  await running("Upper.Outputs.Slip", (slip) => Math.abs(slip - 408) < 6);
});

test("a line and a drive reach the broker, as JSON and as Sparkplug devices", async () => {
  const last = (unit) => values.findLast(({ topic }) => topic === `plant/${unit}/values`)?.body;
  await running("Slitter.Outputs.Valid", () => last("Slitter")?.outputs.valid && last("Rewind")?.inputs.motorSpeed === 500);
  assert.deepEqual([last("Slitter").inputs.lineSpeed, last("Slitter").product, last("Upper").inputs.lineSpeed], [120, "", 120]);

  const { body } = await until(() => births.find(({ topic }) => topic.endsWith("/Rewind")), "the drive's birth");
  assert.deepEqual(body.metrics.map(({ name }) => name), ["Inputs/MotorSpeed", "Outputs/InverterSpeed", "Outputs/InverterFrequency"]);
});

test("a product keeps each loop's settings, and is loaded by name or by number", async () => {
  const tensions = () => Promise.all(["Upper", "Lower"].map((loop) => client.value(`${loop}.Settings.TensionSetpoint`)));
  const set = (upper, lower) => client.write({ "Upper.Settings.TensionSetpoint": upper, "Lower.Settings.TensionSetpoint": lower });
  await set(100, 150);
  assert.equal((await client.call("Slitter.SaveProduct", "12 PETPE")).status, "Good");
  await set(170, 171);
  assert.equal((await client.call("Slitter.SaveProduct", "Paper")).status, "Good");
  assert.deepEqual((await client.call("Slitter.LoadProduct", "Foil")).inputs, ["BadNotFound"]);

  assert.deepEqual(await client.write({ "Slitter.Settings.ProductNumber": uint(12) }), ["Good"]);
  assert.deepEqual(await tensions(), [100, 150]);
  await client.write({ "Slitter.Settings.ProductNumber": uint(13) });
  await running("Slitter.Outputs.StatusWord", (word) => word & (1 << 5));
  assert.equal((await client.call("Slitter.LoadProduct", "paper")).status, "Good");

  await client.close();
  await gateway.stop("SIGKILL");
  client = await Client.connect((await gateway.start()).url);
  assert.deepEqual(await tensions(), [170, 171]);
  assert.equal(await client.value("Slitter.Product"), "Paper");
  assert.deepEqual((await client.call("Slitter.ListProducts")).outputs, [["12 PETPE", "Paper"]]);
  const { out } = await gateway.command(["report", "--loop", "slitter", "--json"]);
  assert.ok(JSON.parse(out).some((row) => row.loop === "Slitter" && row.length > 0), out);
  assert.doesNotMatch(gateway.log, /belongs to no loop/);
});

test("a reload links the line to a PLC, whose loss then raises one alarm that is not suppressed", async () => {
  const real = (address) => ({ address, type: "float32" });
  await plc.ask("set", "holding", 0, 120, "float32");
  await plc.ask("set", "holding", 2, 1);
  await plc.ask("set", "holding", 3, 600);
  await client.write(reelSpeeds);
  await reload({ links: [{
    name: "Plc", ...plc.link,
    read: {
      ...tagsOf("Slitter", { "Inputs.LineSpeed": real("holding:0"), "Inputs.Run": "holding:2.0" }),
      "Upper.Settings.Width": { address: "holding:3", type: "uint16" },
    },
    write: { "Rewind.Outputs.InverterSpeed": real("holding:100"), "Slitter.Outputs.Valid": "coil:5" },
  }] });
  await until(() => plc.ask("get", "coil", 5), "Valid in the PLC");
  assert.ok(await plc.ask("get", "holding", 100, "float32") > 100);
  await client.call("Slitter.LoadProduct", "Paper");
  await gateway.logs(/overrides values from the PLC.*Width of Upper \(link Plc\)/);

  const fields = ["SourceName", "ConditionName", "ActiveState/Id", "SuppressedState/Id", "SuppressedOrShelved"];
  const events = await client.events(await client.subscribe(), fields);
  await plc.stop();
  const raised = () => events.filter((event) => event["ActiveState/Id"] && /Lost|Fault/.test(event.ConditionName));
  await until(() => raised().filter((event) => event.ConditionName === "InputLost").length === 2, "both loops to lose their inputs");
  assert.deepEqual(raised().filter((event) => !event.SuppressedOrShelved).map((event) => event.ConditionName), ["LinkFault"]);
  assert.equal(await client.value("Lower.Alarms.InputLost.SuppressedState.Id"), true);
  assert.ok(await client.value("Lower.Outputs.AlarmWord") & await client.value("Slitter.Outputs.AlarmWord") & InputLost);
  await reaches(client, "Plc", "Disconnected");
});

test("a line has a history, and a reload changes it, removes it and adds it again", async (context) => {
  context.after(() => client.close());
  const history = () => client.session.readHistoryValue(id("Slitter.Settings.ProductNumber"), new Date(Date.now() - 600_000), new Date());
  await until(async () => (await history()).historyData.dataValues.some((sample) => sample.value.value === 13), "the line's history");

  assert.match(await reload({ links: [], lines: [{ ...line, loops: [...line.loops, "Lines"] }] }), /Line Slitter is changed/);
  assert.deepEqual(await client.value("Slitter.Loops"), ["Upper", "Lower", "Lines"]);
  assert.match(await reload({ lines: [], modbusServer: { ...file.modbusServer, loops: ["Upper"] } }), /Line Slitter is removed/);
  assert.equal((await client.read("Rewind.Outputs.InverterSpeed")).statusCode.name, "BadNodeIdUnknown");

  // What was written to a loop before it joined gives way to the line's inputs.
  await client.write({ "Upper.Inputs.LineSpeed": 50, "Upper.Inputs.Run": false });
  assert.match(await reload({ lines: [line] }), /Line Slitter is added/);
  await client.write({ "Slitter.Inputs.Run": true });
  await running("Upper.Outputs.State", (state) => state === 3);
  assert.equal(await client.value("Slitter.Product"), "Paper");
});
