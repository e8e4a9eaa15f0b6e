// A changed file is applied to the running process, while pymodbus plays the PLC and node-opcua watches every scan.
import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Client, connected, id, near } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { cycles, reaches, tagsOf } from "./support/links.js";
import { ModbusPlc, mbpoll } from "./support/modbus.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const plc = await new ModbusPlc().start();
test.after(() => plc.stop());
const real = (address) => ({ address, type: "float32" });
await plc.ask("set", "holding", 0, 120, "float32");
await plc.ask("set", "holding", 2, 120 / (Math.PI * 0.3), "float32");
await plc.ask("set", "holding", 4, 1);
await plc.ask("set", "holding", 6, 600);

const read = { "Inputs.LineSpeed": real("holding:0"), "Inputs.ReelSpeed": real("holding:2"), "Inputs.Run": "holding:4.0" };
const link = (more) => ({
  name: "Plc", ...plc.link,
  read: tagsOf("Winder1", { ...read, "Settings.Width": { address: "holding:6", type: "uint16" }, ...more }),
  write: tagsOf("Winder1", { "Outputs.SetTorque": real("holding:100"), "Outputs.Valid": "coil:5" }),
});
const loop = (name, more) => ({ ...winder, name, ...more });
let file = {
  web: { port: await freePort() }, modbusServer: { port: 0 }, links: [link()], loops: [winder, loop("Spare"), loop("Last")],
};
const { gateway, client } = await connected(test, file);
const subscription = await client.subscribe();
const good = async (name) => (await client.read(name)).statusCode.name;
const metrics = async () => (await request(`${await dashboardOf(gateway)}/metrics`)).body;

async function reload(changes) {
  gateway.configure((file = { ...file, ...changes }));
  const { code, out, error } = await gateway.command(["reload"]);
  assert.equal(code, 0, error);
  return out;
}

await client.call("Winder1.NewRoll", 300, "Lot 7");
await until(async () => await plc.ask("get", "coil", 5) && await client.value("Winder1.Outputs.SetTorque") > 26, "the line to run");
const valid = await client.watch(subscription, "Winder1.Outputs.Valid");

test("a changed loop keeps its roll and the operator's other settings, and reaches its new torque without a step", async () => {
  await client.write({ "Winder1.Settings.SlipSetpoint": 20, "Winder1.Settings.Width": 750 });
  const torques = await client.watch(subscription, "Winder1.Outputs.SetTorque");
  const before = torques[0].value.value;
  assert.match(await reload({ loops: [{ ...winder, gearRatio: 2 }, ...file.loops.slice(1)] }),
    /^Loop Winder1 is changed: gearRatio from its default to '2'\.\n$/);
  await until(() => torques.at(-1).value.value < 0.51 * before, "half the torque");
  // Half of it goes in 2 s. A scan that was late covers the time of those that it skipped.
  for (const [i, now] of torques.slice(1).entries()) {
    const seconds = Math.max(0.01, (now.sourceTimestamp - torques[i].sourceTimestamp) / 1000);
    assert.ok(Math.abs(now.value.value - torques[i].value.value) < before * (0.05 + seconds), `a step to ${now.value.value}`);
  }
  assert.ok(torques.filter(({ value }) => value.value > 0.55 * before && value.value < 0.95 * before).length > 10);
  assert.deepEqual([await client.value("Winder1.RollId"), await client.value("Winder1.Settings.SlipSetpoint")], ["Lot 7", 20]);
  near(await client.value("Winder1.Outputs.Diameter"), 300);
});

test("a bad file changes nothing, by the command or by SIGHUP", async () => {
  const kept = readFileSync(gateway.config, "utf8");
  writeFileSync(gateway.config, kept.replace('"setpoint": 180', '"setpoint": 90').replace('"gearRatio"', '"gearRation"'));
  const { code, error } = await gateway.command(["reload"]);
  assert.deepEqual([code, /gearRation/.test(error)], [2, true]);
  gateway.process.kill("SIGHUP");
  await gateway.logs(/Reload by SIGHUP refused.*gearRation.*Nothing was changed/);
  assert.equal(await client.value("Winder1.Settings.TensionSetpoint"), 180);

  writeFileSync(gateway.config, kept.replace('"setpoint": 180', '"setpoint": 170'));
  gateway.process.kill("SIGHUP");
  await gateway.logs(/Tension setpoint was changed from 180 N to 170 N by SIGHUP/);
});

test("loops come and go, and no Modbus block passes to another", async (t) => {
  await client.call("Spare.NewRoll", 222, "Kept");
  await client.call("Last.NewRoll", 444, "Renamed");
  await client.write({ "Spare.Inputs.LineSpeed": 0, "Spare.Inputs.Run": true, "Spare.Inputs.ThermalSwitch": true });
  const gone = await client.watch(subscription, "Spare.Outputs.Diameter");
  const goneAlarm = await client.watch(subscription, "Spare.Alarms.WebBreak.ActiveState.Id");
  await until(async () => /alarm="SurfaceTemperatureExceeded",source="Spare"} 1/.test(await metrics()));

  assert.equal(await good("Spare.RollId"), "Good");
  const out = await reload({ scanPeriod: 20, loops: [file.loops[0], loop("Final", { formerName: "Last" }), loop("New"), loop("Newer")] });
  assert.match(out, /Last is renamed to Final.*New is added.*Spare is removed.*restart is needed for scanPeriod.*order of blocks/s);
  await until(() => [gone, goneAlarm].every((seen) => seen.at(-1).statusCode.name === "BadNodeIdUnknown"), "the subscriber to be told");
  assert.deepEqual([await good("Spare.RollId"), await client.value("Final.RollId")], ["BadNodeIdUnknown", "Renamed"]);
  assert.equal(await good("Spare.Alarms.WebBreak.ActiveState.Id"), "BadNodeIdUnknown");
  const names = (await client.session.browse({ nodeId: id("Loops"), referenceTypeId: "Organizes", browseDirection: 0, resultMask: 63 }))
    .references.map((reference) => reference.browseName.name);
  assert.deepEqual(names, ["Winder1", "Final", "New", "Newer"]);
  assert.doesNotMatch(await metrics(), /Spare/);
  assert.match(await metrics(), /loop="Newer"/);
  const port = Number((await client.value("Links.ModbusServer.Endpoint")).split(":")[1]);
  const diameters = await Promise.all([280, 480, 680].map((register) => mbpoll(port, `-t 4:float -B -r ${register}`)));
  assert.deepEqual(diameters.flat(), [222, 444, 90]);

  await reload({ scanPeriod: undefined, loops: [file.loops[0], loop("Spare"), ...file.loops.slice(1)] });
  const other = await Client.open(t, gateway.url);
  assert.deepEqual([await other.value("Spare.RollId"), await other.value("Spare.Outputs.Diameter")], ["Kept", 222]);
  assert.deepEqual(await other.write({ "New.Inputs.LineSpeed": 0, "New.Inputs.Run": false }), ["Good", "Good"]);
  await until(() => other.value("New.Outputs.Valid"));
});

test("a link gains and loses a tag, and another comes, with the PLC's Valid never falling", async () => {
  await plc.ask("set", "holding", 8, 41);
  const second = { name: "Second", ...plc.link, read: tagsOf("Newer", read) };
  const out = await reload({ links: [link({ "Inputs.SurfaceTemperature": { address: "holding:8", type: "int16" } }), second] });
  assert.match(out, /Link Plc is changed: read.Winder1.Inputs.SurfaceTemperature.*Link Second is added/s);
  await until(async () => await client.value("Winder1.Inputs.SurfaceTemperature") === 41);
  await reaches(client, "Second", "Connected");

  await reload({ links: [link(), second] });
  await cycles(client, "Plc", 3);
  assert.equal(await good("Winder1.Inputs.SurfaceTemperature"), "BadWaitingForInitialData");
  assert.equal(await client.value("Winder1.Settings.Width"), 750);
  assert.deepEqual([await plc.ask("coil_falls"), valid.map(({ value }) => value.value)], [0, [true]]);
});

test("a link that is removed takes Valid with it, and frees its inputs", async () => {
  assert.match(await reload({ links: undefined }), /Link Plc is removed/);
  assert.deepEqual([await plc.ask("get", "coil", 5), await good("Links.Plc.State")], [0, "BadNodeIdUnknown"]);
  assert.deepEqual(await client.write({ "Winder1.Inputs.LineSpeed": 0 }), ["Good"]);
  assert.deepEqual(readdirSync(path.dirname(gateway.database)).filter((name) => name.startsWith("reload")), []);
});

test("all of it outlives a restart, and the command says when no gateway runs", async (t) => {
  await client.close();
  assert.equal(await gateway.stop(), 0);
  const { code, error } = await gateway.command(["reload"]);
  assert.deepEqual([code, /No gateway is running/.test(error)], [1, true]);
  const again = await Client.open(t, (await gateway.start()).url);
  assert.deepEqual([await again.value("Final.RollId"), await again.value("Winder1.Settings.SlipSetpoint")], ["Renamed", 20]);
  assert.doesNotMatch(gateway.log, /stored state/);
});
