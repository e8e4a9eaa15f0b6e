// Devices that are busy, slow to start or limited, each on a link and a loop of its own in one gateway.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { connected } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { cycles, reaches, tagsOf } from "./support/links.js";
import { ModbusPlc } from "./support/modbus.js";
import { QuirkyPlc } from "./support/quirky-plc.js";

const plc = await new ModbusPlc().start();
test.after(() => plc.stop());
await plc.ask("count", 0, 2000);
await plc.ask("set", "coil", 0, 1);
const spansCoils = (request) => request[7] === 1 && request.readUInt16BE(10) > 1;
const devices = {
  Only16: await QuirkyPlc.open(test, plc, { refuses: (code) => (code === 6 ? 1 : 0) }),
  Only6: await QuirkyPlc.open(test, plc, { refuses: (code) => (code === 16 ? 3 : 0) }),
  Starting: await QuirkyPlc.open(test, plc, { startupTime: 100 }),
  Busy: await QuirkyPlc.open(test, plc),
  Sparse: await QuirkyPlc.open(test, plc, { ignores: spansCoils }),
  NoGaps: await QuirkyPlc.open(test, plc, { ignores: (request) => spansCoils(request) && (devices.NoGaps.wasSpanned = true) }),
};
const names = Object.keys(devices);
const register = (name) => 10 * (1 + names.indexOf(name));
const { gateway, client } = await connected(test, {
  loops: names.map((name) => ({ ...winder, name })),
  links: names.map((name) => ({
    name, ...devices[name].link, ...(["Starting", "Sparse"].includes(name) && { timeout: 1000 }), ...(name === "NoGaps" && { maxGap: 0 }),
    read: tagsOf(name, {
      "Inputs.LineSpeed": { address: "input:0", type: "uint16", counter: { pulsesPerMetre: 1000 } },
      "Inputs.Run": "coil:0",
      "Inputs.FastStop": "coil:3",
    }),
    write: tagsOf(name, { "Outputs.SetCurrent": { address: `holding:${register(name)}`, type: "uint16", scale: 1000 } }),
  })),
});

async function delivers(name) {
  await plc.ask("set", "holding", register(name), 0);
  await until(() => plc.ask("get", "holding", register(name)), `a setpoint of ${name}`);
  await reaches(client, name, "Connected");
}

describe("a Modbus device", () => {
  test("that refuses function 16 with exception 3 gets function 6", () => delivers("Only6"));

  test("that ignores requests just after connecting is linked", () => delivers("Starting"));

  test("that ignores a read across a gap is read without gaps, and with maxGap: 0 from the start", async () => {
    await Promise.all([delivers("Sparse"), delivers("NoGaps")]);
    assert.equal(devices.NoGaps.wasSpanned, undefined);
  });

  test("that takes only function 16 gets it again after it has refused everything for a moment", async () => {
    await delivers("Only16");
    const { refuses } = devices.Only16;
    devices.Only16.refuses = (code) => (code > 4 ? 1 : 0);
    await reaches(client, "Only16", "Degraded");
    devices.Only16.refuses = refuses;
    await delivers("Only16");
  });

  test("that puts off or fails one request in ten, or five in a row, loses no input", async () => {
    await delivers("Busy");
    let requests = 0;
    for (const [exception, run] of [[6, 1], [5, 1], [4, 1], [11, 1], [6, 5]]) {
      devices.Busy.refuses = () => (requests++ % 10 < run ? exception : 0);
      await cycles(client, "Busy", 12);
    }
    assert.equal(await client.value("Links.Busy.Errors"), 0, gateway.log);
    assert.equal(await client.value("Busy.Outputs.Valid"), true);
  });

  test("that stays busy has bad tags", async () => {
    devices.Busy.refuses = () => 6;
    await until(async () => (await client.read("Busy.Inputs.LineSpeed")).statusCode.isBad());
    await gateway.logs(/Busy.*exception 6/);
  });
});
