// Each PLC holds the shipped structure of a loop. Its layout is taken from the shipped file, as a PLC's compiler would take it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Client, near } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { SensorFault } from "./support/links.js";
import { ModbusPlc } from "./support/modbus.js";
import { Logix } from "./support/plcs/logix.js";
import { Melsec } from "./support/plcs/melsec.js";
import { layoutOf } from "./support/structured-text.js";
import { UaPlc, address } from "./support/ua-plc.js";

const members = layoutOf("OpcGatewayLoop");
const each = (value) => Object.fromEntries(Object.entries(members).map(([name, member]) => value(name, member)));
const gateway = new Gateway();
const [modbus, melsec, logix, uaPlc] = [new ModbusPlc(), new Melsec(), new Logix(), new UaPlc(gateway.folder)];
await Promise.all([
  modbus.start(), melsec.start(),
  logix.start({ W: each((name, { type }) => [name, type]) }), uaPlc.start(each((name) => [`W"."${name}`, 0])),
]);
const form = (name) => ({ REAL: "Float", DINT: "Int32", INT: "Int16" })[members[name].type];
const register = (name) => ["holding", 10 + members[name].word];
const modbusType = (name) => form(name).toLowerCase().replace("float", "float32");
const plcs = {
  modbus: {
    link: modbus.link, start: "holding:10",
    set: (name, value) => modbus.ask("set", ...register(name), value, modbusType(name)),
    get: (name) => modbus.ask("get", ...register(name), modbusType(name)),
  },
  slmp: {
    link: { endpoint: `127.0.0.1:${melsec.port}` }, start: "D1000",
    set: (name, value) => melsec.memory.D[`write${form(name)}LE`](value, 2 * (1000 + members[name].word)),
    get: (name) => melsec.memory.D[`read${form(name)}LE`](2 * (1000 + members[name].word)),
  },
  ethernetip: {
    link: { endpoint: `127.0.0.1:${logix.port}` }, start: "W",
    set: (name, value) => (logix.tags.get(`W.${name}`).value = value),
    get: (name) => logix.tags.get(`W.${name}`).value,
  },
  opcua: {
    link: { endpoint: `opc.tcp://127.0.0.1:${uaPlc.port}`, security: "none" }, start: address("W"),
    set: (name, value) => (uaPlc.values[`W"."${name}`] = value),
    get: (name) => uaPlc.values[`W"."${name}`],
  },
};
test.after(async () => {
  await gateway.stop();
  await Promise.all([modbus, melsec, logix, uaPlc].map((peer) => peer.stop()));
  await gateway.dispose();
});

test("a block runs its loop with no tag list, but not before it has the right version", async (context) => {
  gateway.configure({
    loops: Object.keys(plcs).map((name) => ({ ...winder, name })),
    links: Object.entries(plcs).map(([name, plc]) =>
      ({ name, protocol: name, timeout: 10000, ...plc.link, blocks: { [name]: plc.start } })),
  });
  const client = await Client.open(context, (await gateway.start()).url);
  await Promise.all(Object.entries(plcs).map(async ([name, plc]) => {
    // Mitsubishi's example (§24.2): at 120 m/min and 540 mm the motor turns at 86 r/min.
    for (const [member, value] of Object.entries({ LineSpeed: 120, ReelSpeed: 70.736, Run: 1, Version: 201 })) await plc.set(member, value);
    await until(async () => /holds 201, and must hold 101/.test(await client.value(`Links.${name}.LastError`)), `the version of ${name}`);
    assert.deepEqual([await plc.get("ScanCount"), await plc.get("Diameter")], [0, 0]);

    await plc.set("Version", members.Version.initial);
    let beat = 0;
    await until(async () => {
      await plc.set("Heartbeat", ++beat);
      return await plc.get("Valid") && Math.abs(await plc.get("Diameter") - 540) < 2 && !(await plc.get("AlarmWord") & SensorFault);
    }, `the setpoints of ${name}`);
    near(await plc.get("InverterSpeed"), 86, 0.03);
  }));
  assert.match((await gateway.command(["validate", "--connect"])).out, /Inputs\.Version .* 101 +ok/);
});
