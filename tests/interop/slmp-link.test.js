// What is a Mitsubishi PLC's own. links.test.js has what every link does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { Cable } from "./support/cable.js";
import { connected } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { cycles, tagsOf } from "./support/links.js";
import { Melsec } from "./support/plcs/melsec.js";

const settings = {
  Q: { model: undefined }, Fx5: { model: "FX5U-32MT/ES" }, Unstated: { model: "FX5U-32MT/ES" }, Wrong: {},
  BatchOnly: { hasRandomAccess: false }, Ascii: { isAscii: true }, Locked: { writesInRun: false },
};
const names = Object.keys(settings);
const plcs = Object.fromEntries(names.map((name) => [name, Object.assign(new Melsec(), settings[name])]));
await Promise.all(names.map((name) => plcs[name].start()));
for (const { memory } of Object.values(plcs)) memory.W.writeInt32LE(120000, 2 * 0x1a);
plcs.Q.memory.X[0x17] = plcs.BatchOnly.memory.X[0x17] = plcs.Fx5.memory.X[0o17] = 1;
plcs.Unstated.memory.Y[0x20] = plcs.Wrong.memory.Y[0x10] = 1;

/** Loops that are laid out as in the example, 100 devices apart. Each has four blocks. */
async function lineOf(name, count, more) {
  const plc = await new Melsec().start();
  const cable = await Cable.to(plc);
  const loops = Array.from({ length: count }, (_, i) => ({ ...winder, name: `${name}${i}`, ...more }));
  const each = (tags) => Object.assign({}, ...loops.map((loop, i) => tagsOf(loop.name, tags(100 * i))));
  const float = (number) => ({ address: `D${number}`, type: "float32" });
  loops.forEach((_, i) => [plc.memory.D.writeFloatLE(i + 0.5, 200 * i), plc.memory.M[100 * i] = 1]);
  test.after(() => Promise.all([cable.close(), plc.stop()]));
  const link = {
    name, protocol: "slmp", endpoint: `127.0.0.1:${cable.port}`, timeout: 10000,
    read: each((at) => ({ "Inputs.LineSpeed": float(at), "Inputs.ReelSpeed": float(at + 2), "Inputs.Run": `M${at}` })),
    write: each((at) => ({
      "Outputs.SetCurrent": float(at + 10), "Settings.TensionSetpoint": { ...float(at + 12), offset: at }, "Outputs.Valid": `M${at + 10}`,
    })),
  };
  return { plc, cable, loops, link };
}
const [eight, many, slow] = await Promise.all([lineOf("Eight", 8), lineOf("Many", 70), lineOf("Slow", 2, { inputTimeout: 100 })]);
slow.cable.deliver = async (answer, send) => send(await delay(50, answer));

const { gateway, client } = await connected(test, {
  loops: [...names.map((name) => ({ ...winder, name })), ...eight.loops, ...many.loops, ...slow.loops],
  links: [eight.link, many.link, slow.link, ...names.map((name) => ({
    name, protocol: "slmp", endpoint: `127.0.0.1:${plcs[name].port}`, timeout: name === "Ascii" ? 100 : 10000,
    ...(["Fx5", "Wrong"].includes(name) && { octal: true }),
    read: tagsOf(name, { "Inputs.LineSpeed": { address: "W1A", type: "int32", scale: 0.001 }, "Inputs.Run": "X17" }),
    write: tagsOf(name, { "Outputs.Valid": "Y20" }),
  }))],
});
test.after(() => Promise.all(Object.values(plcs).map((plc) => plc.stop())));

test("X and Y are hexadecimal, or octal by the key", async () => {
  await until(() => plcs.Q.memory.Y[0x20] && plcs.Fx5.memory.Y[0o20] && plcs.BatchOnly.memory.Y[0x20]);
  for (const name of ["Q", "Fx5", "BatchOnly"]) {
    assert.deepEqual([await client.value(`${name}.Inputs.LineSpeed`), await client.value(`${name}.Inputs.Run`)], [120, true]);
  }
});

test("an FX5 without that key has bad tags, and the wrong terminal is not written", async () => {
  await gateway.logs(/Unstated.Outputs.Valid at Y20: .*octal: true/);
  await cycles(client, "Unstated", 2);
  assert.equal(plcs.Unstated.memory.Y[0x20], 1);
});

test("an iQ-R with octal: true has bad tags, and Y10 is not written for Y20", async () => {
  await gateway.logs(/Wrong.Outputs.Valid at Y20: this PLC \(R04CPU\) .*octal: false/);
  await cycles(client, "Wrong", 2);
  assert.deepEqual([plcs.Wrong.memory.Y[0x10], plcs.Wrong.memory.Y[0x20]], [1, 0]);
});

test("eight loops take three requests a cycle, and seventy take five", async () => {
  for (const [line, cycle] of [[eight, [0x0403, 0x1402, 0x1402]], [many, [0x0403, 0x0403, 0x1402, 0x1402, 0x1402]]]) {
    await until(() => line.loops.every((_, i) => line.plc.memory.M[100 * i + 10]), "Valid");
    await cycles(client, line.link.name, 3);
    const recent = line.plc.commands.slice(-3 * cycle.length).join();
    assert.ok(recent.includes([0x1402, ...cycle, 0x0403].join()), recent);
    for (const [i, { name }] of line.loops.entries()) {
      assert.equal(await client.value(`${name}.Inputs.LineSpeed`), i + 0.5);
      assert.equal(line.plc.memory.D.readFloatLE(200 * i + 24), 180 + 100 * i);
    }
  }
});

test("a link that is slower than inputTimeout warns, as does validate --connect, and its PLC does not see Valid", async () => {
  const warning = /Slow is slow. A cycle takes \d+ ms, and the inputTimeout of Slow0 is 100 ms/;
  await gateway.logs(warning);
  assert.match(await client.value("Links.Slow.LastError"), /A cycle takes/);
  await cycles(client, "Slow", 2);
  assert.deepEqual([slow.plc.memory.M[10], slow.plc.memory.M[110]], [0, 0]);

  gateway.configure({ loops: [...slow.loops, ...eight.loops], links: [slow.link, eight.link] });
  const { code, out } = await gateway.command(["validate", "--connect"]);
  assert.match(out, warning);
  assert.doesNotMatch(out, /Eight is slow/);
  assert.equal(code, 0);
});

test("the two usual faults come with their remedies", async () => {
  await gateway.logs(/Ascii: .*Communication Data Code to Binary/);
  await gateway.logs(/Locked.Outputs.Valid at Y20: .*'Enable online change'.*end code 0055/);
});
