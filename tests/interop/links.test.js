// What every link must do, whatever it speaks. One gateway has a link, a loop and a PLC for each protocol, and they run side by side.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { capture } from "./support/capture.js";
import { Client } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { InputLost, SensorFault, alarmed, cycles, reaches } from "./support/links.js";
import { plcOf, protocols } from "./support/plcs/index.js";

const timeout = 1500;
const gateway = new Gateway();
const plcs = Object.fromEntries(await Promise.all(protocols.map(async (name) => [name, await plcOf(name, gateway.folder)])));
const others = Object.fromEntries(await Promise.all(protocols.map(async (name) => [name, await plcs[name].others()])));
gateway.configure({
  loops: protocols.flatMap((name) => [{ ...winder, name, inputTimeout: timeout }, { ...winder, name: `${name}-spare` }]),
  links: protocols.map((name) => {
    const link = plcs[name].link(name);
    return { ...link, period: 40, timeout, read: { ...link.read, [`${name}-spare.Inputs.SurfaceTemperature`]: plcs[name].tag("Missing") } };
  }),
});
let client;
test.after(async () => {
  await client?.close();
  await gateway.stop();
  await Promise.all(Object.values(plcs).map((plc) => plc.dispose()));
  await gateway.dispose();
});
await gateway.start();
client = await Client.connect(gateway.url);
const subscription = await client.subscribe();

/** 120 as a float, with either end first. */
const holdsSpeed = (answer) => answer.includes("42f00000", "hex") || answer.includes("0000f042", "hex");

const faults = {
  "comes late": async (answer, send) => send(await delay(timeout + 200, answer)),
  "is missing": () => {},
  "is garbage": (answer, send) => send(answer.map((byte) => ~byte)),
  "is cut short": (answer, send) => send(answer.subarray(0, -3)),
  "comes twice": (answer, send) => send(Buffer.concat([answer, answer])),
};

describe("a link", { concurrency: true }, () => protocols.forEach((name) => describe(name, { concurrency: false }, () => {
  const plc = plcs[name];
  const delivers = () => until(async () => await plc.get("Valid") && await plc.get("Motor") > 0, `the setpoints of ${name}`);
  const connects = () => client.value(`Links.${name}.Connects`);
  let speeds, ambients;

  test("takes nothing from a PLC whose program has not been seen to run, and leaves its setpoints alone", async () => {
    await plc.set("Speed", 120);
    await plc.set("Run", 1);
    await cycles(client, name, 5);
    assert.equal((await client.read(`${name}.Inputs.LineSpeed`)).statusCode.isBad(), true);
    assert.deepEqual([await plc.get("Motor"), await plc.get("Valid")], [0, 0]);
    assert.ok(await plc.get("Scans") > 0);
  });

  test("carries numbers and bits both ways, scaled", async () => {
    await plc.run();
    await delivers();
    await until(async () => Math.abs(await client.value(`${name}.Inputs.ReelSpeed`) - 70.74) < 1e-9);
    await until(async () => await plc.get("Motor") === Math.fround(await client.value(`${name}.Outputs.InverterSpeed`)));
    assert.equal(await plc.get("Counts"), -1800);
    speeds = await client.watch(subscription, `${name}.Inputs.LineSpeed`);
    ambients = await client.watch(subscription, `${name}.Inputs.AmbientTemperature`);
  });

  test("has one bad tag for a refused address among good ones", async () => {
    await alarmed(client, `${name}-spare`, SensorFault);
    await until(async () => await client.value(`Links.${name}.BadTags`) === 1);
    assert.equal(await client.value(`${name}.Inputs.Run`), true);
  });

  test("takes an answer that comes a byte at a time", async () => {
    const before = await connects();
    await plc.cable.once(holdsSpeed, async (answer, send) => {
      for (const byte of answer.subarray(0, 30)) send(await delay(1, Buffer.of(byte)));
      send(answer.subarray(30));
    });
    await cycles(client, name, 2);
    assert.equal(await connects(), before);
  });

  for (const [what, treat] of Object.entries(faults)) {
    test(`recovers from an answer that ${what}, and never takes a wrong value`, async () => {
      await plc.cable.once(holdsSpeed, treat);
      await cycles(client, name, 3);
      await delivers();
      const good = (seen) => [...new Set(seen.filter((each) => each.statusCode.isGood()).map((each) => each.value.value))];
      assert.deepEqual([good(speeds), good(ambients)], [[120], [25]]);
    });
  }

  test("takes Valid away when the heartbeat stops, and has touched nothing beside its tags", async () => {
    plc.halt();
    await alarmed(client, name, InputLost);
    await until(async () => await plc.get("Valid") === 0);
    assert.ok(await plc.get("Motor") > 0);
    assert.deepEqual(await plc.others(), others[name]);
  });

  test("gives a PLC that restarts with empty memory all its outputs", async () => {
    await plc.stop();
    await reaches(client, name, "Disconnected");
    await plc.start();
    await plc.run();
    await delivers();
    assert.equal(await plc.get("Counts"), -1800);
    assert.deepEqual(await plc.others(), others[name]);
  });
})));

for (const [name, port, expected] of [
  ["s7", 102, [/Setup communication/, /Read Var/, /Write Var/, /DB 8\.DBX 10\.3 BIT 1/, /DB 8\.DBX 1\.0 BYTE 6/]],
  ["ethernetip", 44818, [/Register Session/, /Large Forward Open/, /Multiple Service Packet/, /ANSI Symbol: Program:Main/]],
]) {
  test(`tshark finds nothing malformed in what ${name} sends`, () => {
    const tshark = capture(plcs[name].cable.traffic.filter(({ connection }) => connection === 0), gateway.folder, port);
    const decoded = tshark("-V", "-Y", `tcp.dstport == ${port}`);
    assert.doesNotMatch(decoded, /Malformed|Expert Info \((Warning|Error)/);
    expected.forEach((pattern) => assert.match(decoded, pattern));
  });
}

test("a gateway that is stopped takes Valid away from every PLC, and validate --connect names each one's bad address", async () => {
  // tshark has held up this process, and so the PLCs' answers.
  await Promise.all(protocols.map((name) => cycles(client, name, 3)));
  await client.close();
  assert.equal(await gateway.stop(), 0);
  const checked = await gateway.command(["validate", "--connect"]);
  assert.match(checked.error, new RegExp(`The links have ${protocols.length} faults`), checked.out);
  for (const name of protocols) {
    assert.equal(await plcs[name].get("Valid"), 0, name);
    assert.match(checked.out, new RegExp(`${name}-spare.Inputs.SurfaceTemperature .*FAULT`));
    assert.match(checked.out, new RegExp(`${name}.Inputs.ReelSpeed .* -7074 +ok: 70.74 r/min`));
  }
});

test("a gateway that is stopped between two connections takes Valid away too, or says that it could not", async () => {
  const [absent, ...present] = protocols;
  await gateway.start();
  for (const name of protocols) await until(() => plcs[name].get("Valid"), `Valid in ${name}`);
  client = await Client.connect(gateway.url);
  const errors = (name) => client.value(`Links.${name}.Errors`);
  const before = await Promise.all(protocols.map(errors));
  await Promise.all(protocols.map((name) => plcs[name].cable.unplug()));
  // By then, each link waits for over a second before it tries again.
  await Promise.all(protocols.map((name, i) => until(async () => await errors(name) >= before[i] + 4, `four tries of ${name}`)));
  await client.close();
  await Promise.all(present.map((name) => plcs[name].cable.plugIn()));
  assert.equal(await gateway.stop(), 0);
  for (const name of present) assert.equal(await plcs[name].get("Valid"), 0, name);
  assert.deepEqual(gateway.log.match(/(?<=Link )\S+(?= could not take Valid away)/g), [absent]);
});
