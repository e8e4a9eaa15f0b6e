// node-opcua plays the PLC. The expected figures are those printed in Mitsubishi's technical document, §24.2.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AttributeIds, DataType, connected, near } from "./support/client.js";
import { openServer, until, winder } from "./support/gateway.js";

const fixed = { ...winder, name: "Fixed", drive: { mode: "fixedSpeed", inputSpeed: 440 } };
const loops = [winder, fixed, { ...winder, name: "Quick", inputTimeout: 300 }, { ...winder, name: "Fresh" }, { ...winder, name: "Called" }];
const { gateway, client } = await connected(test, { loops });
const reelSpeed = (diameter) => 120 / (Math.PI * diameter / 1000);

async function windAt(loop, diameter) {
  const inputs = { [`${loop}.Inputs.LineSpeed`]: 120, [`${loop}.Inputs.ReelSpeed`]: reelSpeed(diameter), [`${loop}.Inputs.Run`]: true };
  await until(async () => {
    assert.deepEqual(await client.write(inputs), ["Good", "Good", "Good"]);
    return (
      Math.abs((await client.value(`${loop}.Outputs.SetTorque`)) / (0.09 * diameter) - 1) < 0.002 &&
      (await client.value(`${loop}.Outputs.Valid`))
    );
  }, `the torque of ${diameter} mm`);
}

test("constant slip gives 8.1 and 48.6 N·m, 440 and 86 r/min, and 76 W at the full roll", async () => {
  await windAt("Winder1", 90);
  near(await client.value("Winder1.Outputs.SetTorque"), 8.1);
  near(await client.value("Winder1.Outputs.InverterSpeed"), 440);
  await windAt("Winder1", 540);
  near(await client.value("Winder1.Outputs.Diameter"), 540);
  near(await client.value("Winder1.Outputs.SetTorque"), 48.6);
  near(await client.value("Winder1.Outputs.InverterSpeed"), 86);
  near(await client.value("Winder1.Outputs.HeatDissipation"), 76, 0.03);
  assert.equal(await client.value("Winder1.Outputs.AlarmWord") & 1, 0);
});

test("a fixed input of 440 r/min gives 1,880 W and DissipationExceeded", async () => {
  const events = await client.events(await client.subscribe(), ["ConditionName", "ActiveState/Id"], { notifier: "Fixed" });
  await windAt("Fixed", 540);
  near(await client.value("Fixed.Outputs.HeatDissipation"), 1880);
  assert.ok(await client.value("Fixed.Outputs.HeatMargin") < 0);
  await until(() => events.some((e) => e.ConditionName === "DissipationExceeded" && e["ActiveState/Id"]));
  assert.equal(await client.value("Fixed.Outputs.AlarmWord") & 1, 1);
});

test("the setpoints wait until both LineSpeed and Run have been supplied", async () => {
  assert.equal((await client.read("Fresh.Outputs.SetCurrent")).statusCode.name, "BadWaitingForInitialData");
  await client.write({ "Fresh.Inputs.LineSpeed": 0 });
  const scan = await client.value("Fresh.Outputs.ScanCount");
  await until(async () => await client.value("Fresh.Outputs.ScanCount") > scan + 2);
  assert.equal((await client.read("Fresh.Outputs.InverterSpeed")).statusCode.name, "BadWaitingForInitialData");
  assert.equal(await client.value("Fresh.Outputs.Valid"), false);
  await client.write({ "Fresh.Inputs.Run": false });
  await until(() => client.value("Fresh.Outputs.Valid"));
  assert.equal((await client.read("Fresh.Outputs.SetCurrent")).statusCode.name, "Good");
});

test("a silent PLC leaves the setpoints held and raises InputLost", async () => {
  await windAt("Quick", 300);
  const current = await client.value("Quick.Outputs.SetCurrent");
  await until(async () => await client.value("Quick.Outputs.AlarmWord") & 4);
  const held = await client.read("Quick.Outputs.SetCurrent");
  assert.equal(held.statusCode.name, "UncertainLastUsableValue");
  near(held.value.value, current);
  assert.equal(await client.value("Quick.Outputs.Valid"), false);
  await windAt("Quick", 300);
});

test("a bad write gets its status and changes nothing, and the rest of the request goes through", async () => {
  const setpoint = "Fresh.Settings.TensionSetpoint";
  for (const value of [NaN, Infinity, -1, 1e12]) {
    assert.deepEqual(await client.write({ [setpoint]: value, "Fresh.Inputs.ReelSpeed": 7 }), ["BadOutOfRange", "Good"]);
  }
  assert.deepEqual(
    await client.write({
      [setpoint]: "200",
      "Fresh.Inputs.Heartbeat": 1.5,
      "Fresh.Settings.TaperProfile": 99,
      "Fresh.Outputs.Diameter": 1,
      "Fresh.Nothing": 1,
    }),
    ["BadTypeMismatch", "BadTypeMismatch", "BadOutOfRange", "BadNotWritable", "BadNodeIdUnknown"],
  );
  assert.equal(await client.value(setpoint), 180);
  assert.equal(await client.value("Fresh.Inputs.ReelSpeed"), 7);
});

test("a REAL or a DINT is taken, unless types are strict", async (t) => {
  const writes = {
    "Winder1.Inputs.AmbientTemperature": { dataType: DataType.Float, value: 31.5 },
    "Winder1.Inputs.Heartbeat": { dataType: DataType.Int32, value: 7 },
  };
  assert.deepEqual(await client.write(writes), ["Good", "Good"]);
  const { value } = await client.read("Winder1.Inputs.AmbientTemperature");
  assert.deepEqual([value.dataType, value.value], [DataType.Double, 31.5]);
  const strict = await connected(t, { server: { ...openServer, strictTypes: true } });
  assert.deepEqual(await strict.client.write(writes), ["BadTypeMismatch", "BadTypeMismatch"]);
});

test("one Read sees one scan", async () => {
  const nodes = Array(2000).fill({ nodeId: "ns=3;s=Winder1.Outputs.ScanCount", attributeId: AttributeIds.Value });
  for (let i = 0; i < 10; i++) {
    assert.equal(new Set((await client.session.read(nodes)).map((read) => read.value.value)).size, 1);
  }
});

test("Exchange answers from the very inputs that it is given", async () => {
  const first = await client.call("Called.Exchange", 120, reelSpeed(90), 0, true);
  assert.equal(first.status, "Good");
  near(first.outputs[1], 440);
  assert.equal(first.outputs[3], true);
  assert.equal(await client.value("Called.Inputs.LineSpeed"), 120);
  assert.equal((await client.call("Called.Exchange", 0, 0, 0, false)).outputs[1], 0);
  const bad = await client.call("Called.Exchange", 50, NaN, 0, true);
  assert.deepEqual([bad.status, bad.inputs], ["BadInvalidArgument", ["Good", "BadOutOfRange", "Good", "Good"]]);
  assert.equal(await client.value("Called.Inputs.LineSpeed"), 0);
});

test("NewRoll sets the diameter and the id, and refuses a diameter that the reel cannot hold", async () => {
  assert.equal((await client.call("Fresh.NewRoll", 250, "A-17")).status, "Good");
  near(await client.value("Fresh.Outputs.Diameter"), 250);
  assert.equal(await client.value("Fresh.RollId"), "A-17");
  assert.deepEqual((await client.call("Fresh.NewRoll", 9000, "A-18")).inputs, ["BadOutOfRange", "Good"]);
  assert.equal(await client.value("Fresh.RollId"), "A-17");
});

test("running in is refused while the line moves", async () => {
  await windAt("Winder1", 540);
  assert.equal((await client.call("Winder1.StartRunningIn")).status, "BadInvalidState");
  assert.equal((await client.call("Fresh.StartRunningIn")).status, "Good");
  await until(async () => await client.value("Fresh.Outputs.InverterSpeed") > 100);
  assert.equal((await client.call("Fresh.StopRunningIn")).status, "Good");
  assert.equal((await client.call("Fresh.RecordPowderChange")).status, "Good");
});

test("SIGTERM tells subscribers that the server is stopping, and exits with 0", async () => {
  const states = await client.watch(await client.subscribe({ requestedPublishingInterval: 500 }), "i=2259");
  assert.equal(await gateway.stop(), 0);
  await until(() => states.at(-1).value.value === 4, "the state Shutdown");
});
