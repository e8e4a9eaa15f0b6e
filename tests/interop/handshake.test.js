// The shipped function block, and the first release's program, each play the PLC of a winder. pymodbus holds its registers.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { Client, connected, near, uint } from "./support/client.js";
import { root, until, winder } from "./support/gateway.js";
import { alarmed, tagsOf } from "./support/links.js";
import { ModbusPlc, mbpoll } from "./support/modbus.js";
import { compile } from "./support/structured-text.js";

const released = `FUNCTION_BLOCK Released
  VAR Watchdog, Grace : TON; ScanCount, LastScanCount : DWORD; Heartbeat : INT; Valid, Trusted, StopRequest : BOOL;
    SetCurrent, InverterSpeed, CoilCurrent, MotorSpeed : REAL; END_VAR
  ${readFileSync(`${root}/tests/interop/released/program.st`, "utf8")} END_FUNCTION_BLOCK`;
const sent = { LineSpeed: "float32", ReelSpeed: "float32", Run: "uint16", Heartbeat: "uint16" };
const got = { SetCurrent: "float32", InverterSpeed: "float32", Valid: "uint16", ScanCount: "uint32" };
const tags = {
  Winder1: [{ ...sent, NewRoll: "uint16", Acknowledge: "uint16", ZeroTension: "uint16" },
    { ...got, StatusWord: "uint32", AlarmWord: "uint32" }],
  Released: [sent, got],
};
const [plc, old, inverter] = await Promise.all([0, 1, 2].map(() => new ModbusPlc().start()));
const peers = { Winder1: plc, Released: old };
const mapOf = (loop, group, types, first) => tagsOf(loop, Object.fromEntries(
  Object.entries(types).map(([name, type], i) => [`${group}.${name}`, { address: `holding:${first + 2 * i}`, type }])));
const links = [
  ...Object.entries(peers).map(([name, peer]) =>
    ({ name: `${name}Plc`, ...peer.link, read: mapOf(name, "Inputs", tags[name][0], 0),
      write: mapOf(name, "Outputs", tags[name][1], 100) })),
  { name: "Inverter", ...inverter.link,
    write: { "Winder1.Outputs.InverterFrequency": { address: "holding:0", type: "uint16", scale: 100 } } },
];
const loops = [
  { ...winder, tension: { setpoint: 180, setpointRange: [50, 250] }, inputTimeout: 2000 },
  { ...winder, name: "Released" },
  { ...winder, name: "Polled", tension: { setpoint: 180, feedback: true } },
];

const machines = {
  Winder1: compile()("TensionStation"),
  Released: Object.assign(compile(released)("Released"), { Run: 1, LineSpeed: 120, ReelSpeed: 70.736 }),
};
let isOver = false;
const cycling = Object.entries(machines).map(async ([name, machine]) => {
  const [inputs, outputs] = tags[name].map(Object.entries);
  for (; !isOver; await delay(20)) {
    for (const [i, [tag, type]] of outputs.entries()) machine[tag] = await peers[name].ask("get", "holding", 100 + 2 * i, type);
    machine.call();
    for (const [i, [tag, type]] of inputs.entries()) await peers[name].ask("set", "holding", 2 * i, machine[tag] ?? 0, type);
  }
});
test.after(async () => {
  isOver = true;
  await Promise.all(cycling);
  await Promise.all([plc, old, inverter].map((peer) => peer.stop()));
});
const { gateway, client } = await connected(test, { loops, links, modbusServer: { port: 0, writers: ["127.0.0.1"], loops: ["Polled"] } });
const line = machines.Winder1;

async function press(button, asked) {
  line[button] = 1;
  await until(() => line[asked], `${button} to be seen`);
  line[button] = 0;
  await until(() => !line[asked] && !(line.StatusWord & 0x1c), `${button} to be answered`);
}

test("the released program still runs its line: 86 r/min at 540 mm", async () => {
  await until(() => Math.abs(machines.Released.MotorSpeed - 85.7) < 0.5 && !machines.Released.StopRequest);
  assert.ok(machines.Released.CoilCurrent > 1);
});

test("a new roll is announced before the tension comes on, and the line may start once it is built up", async () => {
  await until(() => line.Trusted);
  await client.write({ "Winder1.Settings.NewRollDiameter": 300 });
  line.RollChanged = line.TensionOn = 1;
  await until(() => line.LineMayStart);
  line.RollChanged = 0;
  near(await client.value("Winder1.Outputs.Diameter"), 300);
  near(await client.value("Winder1.Outputs.SetTorque"), 27);
  await until(() => gateway.log.includes("Winder1Plc gave the command “New roll” to Winder1."));
});

test("zeroing under tension is refused, and so is a setpoint of 1800 for 180", async () => {
  await press("ZeroButton", "ZeroAsked");
  assert.equal(line.CommandRefused, 1);
  assert.deepEqual(await client.write({ "Winder1.Settings.TensionSetpoint": 1800 }), ["BadOutOfRange"]);
});

test("manual mode takes over the present current", async () => {
  const percent = await client.value("Winder1.Outputs.SetCurrentPercent");
  await client.write({ "Winder1.Settings.Manual": true });
  near(await client.value("Winder1.Settings.ManualCurrent"), percent);
  await until(() => line.StatusWord & 0x40);
});

test("a recipe's number loads it without manual mode, and an unknown number is refused", async () => {
  await client.write({ "Winder1.Settings.TensionSetpoint": 120, "Winder1.Settings.CoreDiameter": 152 });
  await client.call("Winder1.SaveRecipe", "12 Foil");
  await client.write({ "Winder1.Settings.TensionSetpoint": 180, "Winder1.Settings.CoreDiameter": 90, "Winder1.Settings.Manual": false });

  await client.write({ "Winder1.Settings.RecipeNumber": uint(12) });
  const settings = await Promise.all(["TensionSetpoint", "CoreDiameter", "Manual"].map((name) => client.value(`Winder1.Settings.${name}`)));
  assert.deepEqual(settings, [120, 152, false]);
  await until(() => !line.CommandRefused);

  await client.write({ "Winder1.Settings.RecipeNumber": uint(1) });
  await until(() => line.CommandRefused);
});

test("a dead link to the inverter stops the line through the PLC, whose bit acknowledges the alarm", async () => {
  await inverter.stop();
  await alarmed(client, "Winder1", 1 << 18);
  await until(() => line.StopRequest && !line.Valid);
  assert.equal(await client.value("Winder1.Alarms.OutputLost.AckedState.Id"), false);

  await inverter.start();
  await until(() => line.LineMayStart);
  await press("AckButton", "AckAsked");
  await until(() => client.value("Winder1.Alarms.OutputLost.AckedState.Id"));
});

test("a polling PLC zeroes its cell by a coil, and a kill neither loses the zero nor repeats the command", async (t) => {
  const poll = async (...args) => mbpoll(Number((await client.value("Links.ModbusServer.Endpoint")).split(":")[1]), ...args);
  await poll("-t 4:float -B -r 0", 0, 0);
  await poll("-t 4:float -B -r 8", 30);
  await poll("-t 0 -r 1", 0, 0, 0, 0);
  await until(async () => (await poll("-t 0 -r 80"))[0] === 1);
  await poll("-t 0 -r 4", 1);
  await until(async () => (await poll("-t 4:int -B -r 122"))[0] === 0x10, "ZeroDone");
  near(await client.value("Polled.Learnt.TorqueGain"), 100);
  assert.equal((await client.call("Polled.SpanTension", 100)).status, "BadUserAccessDenied");
  assert.equal((await client.call("Polled.ZeroTension")).status, "Good");

  await client.close();
  await gateway.stop("SIGKILL");
  await gateway.start();
  const again = await Client.open(t, gateway.url);
  await again.write({ "Polled.Inputs.LineSpeed": 120, "Polled.Inputs.ReelSpeed": 127.3, "Polled.Inputs.MeasuredTension": 310 });
  await again.write({ "Polled.Inputs.Run": true, "Polled.Inputs.ZeroTension": true });
  await until(() => again.value("Polled.Alarms.TensionLimit.ActiveState.Id"));
  assert.match((await again.value("Polled.Alarms.TensionLimit.Message")).text, /The tension is 280 N/);
  assert.equal(await again.value("Polled.Outputs.StatusWord") & 0x30, 0x10);
});
