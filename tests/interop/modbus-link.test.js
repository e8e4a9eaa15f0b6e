// pymodbus plays the PLC. The winder is Mitsubishi's example (§24.2): at 120 m/min and 540 mm, 48.6 N·m and 86 r/min.
import assert from "node:assert/strict";
import { test } from "node:test";
import { connected, near } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { InputLost, SensorFault, alarmed, cycles, reaches, tagsOf } from "./support/links.js";
import { ModbusPlc } from "./support/modbus.js";

const [plc, other] = await Promise.all([new ModbusPlc().start(), new ModbusPlc().start()]);
test.after(() => Promise.all([plc.stop(), other.stop()]));

const orders = ["ABCD", "CDAB", "BADC", "DCBA"];
const real = (address, more) => ({ address, type: "float32", ...more });
const links = [
  {
    name: "Main", ...plc.link,
    read: tagsOf("Winder1", {
      "Inputs.LineSpeed": real("holding:0"),
      "Inputs.ReelSpeed": { address: "holding:2", type: "int16", scale: 0.01 },
      "Inputs.Run": "holding:4.9",
      "Inputs.ThermalSwitch": { address: "discrete:3", scale: -1, offset: 1 },
      "Inputs.Heartbeat": "input:0",
      "Settings.Width": { address: "holding:6", type: "uint16" },
    }),
    write: tagsOf("Winder1", {
      "Outputs.SetTorque": real("holding:100"),
      "Outputs.InverterSpeed": { address: "holding:102", type: "int16", scale: 1000 },
      "Outputs.SetCurrentPercent": { address: "holding:103", type: "uint16", scale: 409.5, max: 4095 },
      "Outputs.ScanCount": "holding:110",
      "Outputs.Valid": "coil:5",
    }),
  },
  {
    name: "Orders", ...other.link,
    read: Object.assign({}, ...orders.map((byteOrder, i) => tagsOf(byteOrder, {
      "Inputs.MeasuredTension": real(`holding:${10 * i}`, { byteOrder }),
      "Inputs.AmbientTemperature": { address: `holding:${10 * i + 2}`, type: "int32", scale: 1e-6, byteOrder },
      "Inputs.SurfaceTemperature": { address: `holding:${10 * i + 4}`, type: "int16", scale: 0.1, byteOrder },
    }))),
    write: Object.assign({}, ...orders.map((byteOrder, i) => tagsOf(byteOrder, {
      "Settings.TensionSetpoint": { address: `holding:${100 + 4 * i}`, type: "uint32", scale: 17e6, offset: 1, byteOrder },
      "Outputs.Diameter": real(`holding:${102 + 4 * i}`, { offset: 0.123, byteOrder }),
    }))),
  },
  {
    name: "Encoders", ...other.link,
    read: tagsOf("Counted", {
      "Inputs.LineSpeed": { address: "input:0", type: "uint16", counter: { pulsesPerMetre: 10000, window: 500 } },
      "Inputs.ReelSpeed": { address: "input:1", type: "int16", counter: { pulsesPerTurn: 4096, window: 500 } },
      "Inputs.Run": "coil:0",
    }),
  },
  {
    name: "Holed", ...other.link,
    read: tagsOf("Holed", {
      "Inputs.LineSpeed": real("holding:196"), "Inputs.SurfaceTemperature": real("holding:200"), "Inputs.Run": "coil:0",
    }),
  },
];
const loops = [{ ...winder, inputTimeout: 1000 }, ...[...orders, "Counted", "Holed"].map((name) => ({ ...winder, name }))];

async function load() {
  await plc.ask("set", "holding", 0, 120, "float32");
  await plc.ask("set", "holding", 2, 7074);
  await plc.ask("set", "holding", 4, 1 << 9);
  await plc.ask("set", "holding", 6, 600);
  await plc.ask("set", "discrete", 3, 1);
}

await load();
await plc.ask("set", "holding", 100, 33, "float32");
await other.ask("set", "coil", 0, 1);
await other.ask("count", 0, 20000);
await other.ask("count", 1, 4096 * 2 / (Math.PI * 0.3));
const { gateway, client } = await connected(test, { loops, links });
const torqueArrives = () =>
  until(async () => Math.abs(await plc.ask("get", "holding", 100, "float32") - 48.6) < 0.3 && await plc.ask("get", "coil", 5));

test("while the PLC's program has not been seen to run, its values are not taken and its setpoints are left alone", async () => {
  await reaches(client, "Main", "Degraded");
  assert.match(await client.value("Links.Main.LastError"), /Winder1.Inputs.Heartbeat at input:0: it has stopped counting/);
  assert.equal((await client.read("Winder1.Outputs.SetTorque")).statusCode.name, "BadWaitingForInitialData");
  assert.equal(await plc.ask("get", "holding", 100, "float32"), 33);
  assert.ok(await plc.ask("get", "holding", 110) > 0, "ScanCount is written all the same");
});

test("the PLC gets its setpoints, saturated and not wrapped", async () => {
  await plc.ask("count", 0, 100);
  await torqueArrives();
  assert.equal(await plc.ask("get", "holding", 102, "int16"), 32767);
  assert.equal(await plc.ask("get", "holding", 103), 4095);
  assert.equal(await client.value("Winder1.Inputs.ThermalSwitch"), false);
  assert.equal(await client.value("Winder1.Settings.Width"), 600);
  await until(async () => await client.value("Links.Main.Alarms.LinkFault.ActiveState.Id") === false);
});

test("neighbours share a request, and a write never covers an unmapped register", async () => {
  await plc.ask("requests");
  await cycles(client, "Main", 3);
  // ScanCount is read back once a second, to find a second writer.
  const seen = [];
  await until(async () => seen.push(...await plc.ask("requests")) && seen.includes("3:110+1"));
  assert.deepEqual([...new Set(seen)].sort(), ["15:5+1", "16:100+4", "16:110+1", "2:3+1", "3:0+7", "3:110+1", "4:0+1"]);
});

test("a linked input refuses other writers, and a linked setting follows only the PLC's changes", async () => {
  assert.deepEqual(await client.write({ "Winder1.Inputs.LineSpeed": 1, "Winder1.Settings.Width": 700 }), ["BadNotWritable", "Good"]);
  await cycles(client, "Main", 3);
  assert.equal(await client.value("Winder1.Settings.Width"), 700);
  await plc.ask("set", "holding", 6, 650);
  await until(async () => await client.value("Winder1.Settings.Width") === 650);
});

test("every type travels both ways in all four byte orders", async () => {
  for (const [i, order] of orders.entries()) {
    await other.ask("set", "holding", 10 * i, 123.456, "float32", order);
    await other.ask("set", "holding", 10 * i + 2, -12345678, "int32", order);
    await other.ask("set", "holding", 10 * i + 4, -321, "int16", order);
    await cycles(client, "Orders", 2);
    assert.equal(await client.value(`${order}.Inputs.MeasuredTension`), Math.fround(123.456));
    near(await client.value(`${order}.Inputs.AmbientTemperature`), -12.345678, 1e-9);
    near(await client.value(`${order}.Inputs.SurfaceTemperature`), -32.1, 1e-9);
    assert.equal(await other.ask("get", "holding", 100 + 4 * i, "uint32", order), 3060000001);
    assert.equal(await other.ask("get", "holding", 102 + 4 * i, "float32", order), Math.fround(90.123));
  }
});

test("encoder counts give the speeds and the diameter", async () => {
  const isNear = async (name, expected) => Math.abs(await client.value(`Counted.${name}`) / expected - 1) < 0.01;
  await until(async () => await isNear("Inputs.LineSpeed", 120) && await isNear("Outputs.Diameter", 300)
    && client.value("Counted.Outputs.Valid"));
});

test("an address that the PLC lacks is a SensorFault, and its neighbour is still read", async () => {
  await other.ask("set", "holding", 196, 75, "float32");
  await alarmed(client, "Holed", SensorFault);
  await until(async () => await client.value("Holed.Inputs.LineSpeed") === 75);
  assert.equal((await client.read("Holed.Inputs.SurfaceTemperature")).statusCode.name, "BadNoCommunication");
  assert.equal(await client.value("Links.Holed.BadTags"), 1);
  assert.equal(await client.value("Holed.Outputs.Valid"), true);
});

test("validate --connect names that address", async () => {
  const checked = await gateway.command(["validate", "--connect"]);
  assert.equal(checked.code, 1);
  assert.match(checked.out, /Holed.Inputs.SurfaceTemperature +holding:200 .*FAULT: the PLC refuses it with exception 2/);
  assert.match(checked.out, /Winder1.Inputs.ReelSpeed +holding:2 +int16 +7074 +ok: 70.74 r\/min/);
  assert.match(checked.error, /The links have 1 fault\./);
});

test("a heartbeat that stops is InputLost: Valid falls in the PLC, and the setpoint holds", async () => {
  await plc.ask("count", 0, 0);
  await alarmed(client, "Winder1", InputLost);
  await until(async () => await plc.ask("get", "coil", 5) === 0);
  near(await plc.ask("get", "holding", 100, "float32"), 48.6);
  await plc.ask("count", 0, 100);
  await torqueArrives();
});

test("a dead PLC gives no zero and disturbs no other; back with empty memory, it gets all its outputs", async () => {
  const events = await client.events(await client.subscribe(), ["ConditionName", "SourceName", "Message"]);
  await until(async () => await client.value("Links.Main.Alarms.LinkFault.ActiveState.Id") === false);
  await plc.stop();
  await reaches(client, "Main", "Disconnected");
  await alarmed(client, "Winder1", InputLost);
  assert.equal((await client.read("Winder1.Inputs.LineSpeed")).statusCode.name, "BadNoCommunication");
  const held = await client.read("Winder1.Outputs.SetTorque");
  assert.equal(held.statusCode.name, "UncertainLastUsableValue");
  near(held.value.value, 48.6);
  await until(() => events.some((event) => event.ConditionName === "LinkFault" && event.Message.text.startsWith("Link Main: ")));
  await cycles(client, "Orders", 5);
  assert.equal(await client.value("Links.Orders.Connects"), 1);

  await plc.start();
  await load();
  await plc.ask("count", 0, 100);
  await torqueArrives();
  assert.equal(await client.value("Links.Main.Connects"), 2);
});

test("a gateway that is stopped takes Valid away, and leaves the setpoint", async () => {
  await client.close();
  assert.equal(await gateway.stop(), 0);
  assert.equal(await plc.ask("get", "coil", 5), 0);
  near(await plc.ask("get", "holding", 100, "float32"), 48.6);
});
