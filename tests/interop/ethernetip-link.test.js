// What is a Logix controller's own. links.test.js has what every link does.
import assert from "node:assert/strict";
import net from "node:net";
import { test } from "node:test";
import ethernetIp from "st-ethernet-ip";
import { Cable } from "./support/cable.js";
import { connected } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { cycles, tagsOf } from "./support/links.js";
import { Logix } from "./support/plcs/logix.js";

const program = {
  Speed: "REAL", Flags: "DINT", Bits: "BOOL[64]", Small: "SINT", Wide: "LINT", Exact: "LREAL", Fixed: "REAL",
  Line: [{ Run: "BOOL", Drive: { Hz: "INT" } }, 3], Recipe: { Table: "REAL[200]" }, Speeds: "REAL[400]", Out: "DINT[60]",
  "Program:Main": { Web: { Speed: "REAL" } }, Ends: { A: { E: "INT" }, B: { En: "INT" }, C: { End: "INT" }, D: { Ends: "INT" } },
};
const plc = await Object.assign(new Logix(), { hasLargeConnections: false }).start(program);
const proof = await new Logix().start(program);
const cable = await Cable.to(plc);
const names = Array.from({ length: 60 }, (_, i) => `W${i}`);
const set = (name, value) => (plc.tags.get(name).value = value);
names.forEach((_, i) => set(`Speeds[${300 + i}]`, i + 0.5));
Object.entries({ "Bits[1]": 0x21, Flags: -(2 ** 31), Small: -5, Wide: 2 ** 40, Exact: 0.1, "Program:Main.Web.Speed": 1.1 })
  .forEach(([name, value]) => set(name, value));
plc.tags.readOnly.add("Fixed");

const link = (name, more) => ({ name, protocol: "ethernetip", endpoint: `127.0.0.1:${plc.port}`, timeout: 10000, ...more });
const { gateway, client } = await connected(test, {
  loops: [...names, "Kinds", "Faults"].map((name) => ({ ...winder, name })),
  links: [
    link("Many", {
      endpoint: `127.0.0.1:${cable.port}`,
      read: Object.fromEntries(names.map((name, i) => [`${name}.Inputs.LineSpeed`, `Speeds[${300 + i}]`])),
      write: Object.fromEntries(names.map((name, i) => [`${name}.Settings.TensionSetpoint`, { address: `Out[${i}]`, offset: i }])),
    }),
    link("Kinds", {
      read: {
        ...tagsOf("Faults", {
          "Inputs.LineSpeed": "Recipe", "Inputs.ReelSpeed": "Speeds[400]", "Inputs.Run": "Speed.1", "Inputs.Heartbeat": "Later",
        }),
        ...tagsOf("Kinds", {
          "Inputs.Run": "Bits[37]", "Inputs.ThermalSwitch": "Flags.31", "Inputs.AmbientTemperature": "small", "Inputs.LineSpeed": "Exact",
          "Inputs.ReelSpeed": { address: "Wide", scale: 2 ** -35 },
        }),
      },
      write: tagsOf("Kinds", { "Outputs.Valid": "Bits[38]", "Outputs.Diameter": "Fixed" }),
    }),
    link("Elsewhere", { slot: 3 }),
  ],
});
test.after(() => Promise.all([cable.close(), plc.stop(), proof.stop()]));

test("an independent client reads, writes and lists the simulated controller", async (t) => {
  // It knows only port 44818, and leaves its timeouts running.
  const { setTimeout: later } = globalThis;
  t.mock.method(globalThis, "setTimeout", (...args) => later(...args).unref());
  const { connect } = net.Socket.prototype;
  const dial = t.mock.method(net.Socket.prototype, "connect", function (to, done) {
    return connect.call(this, { ...to, port: proof.port }, done);
  });
  const controller = new ethernetIp.Controller();
  t.after(() => controller.destroy());
  await controller.connect("127.0.0.1", 0, false);
  dial.mock.restore();

  proof.tags.get("Line[2].Drive.Hz").value = -50;
  proof.tags.get("Flags").value = 0x51;
  const [hz, speed, bit] = [["Line[2].Drive.Hz"], ["Web.Speed", "Main"], ["Flags.3"]].map((name) => new ethernetIp.Tag(...name));
  const group = new ethernetIp.TagGroup();
  [hz, speed, bit].forEach((tag) => group.add(tag));
  await controller.readTagGroup(group);
  assert.deepEqual([hz.value, bit.value], [-50, false]);
  await controller.writeTag(speed, 2.5);
  await controller.writeTag(bit, true);
  assert.deepEqual([proof.tags.get("Program:Main.Web.Speed").value, proof.tags.get("Flags").value], [2.5, 0x59]);

  const list = new ethernetIp.TagList();
  await controller.getControllerTagList(list);
  assert.deepEqual(list.tags.map(({ name }) => name), [...Object.keys(program), "Web"]);
  const line = list.templates[list.tags.find(({ name }) => name === "Line").type.code];
  assert.deepEqual(line._members.map(({ name }) => name), ["Run", "Drive"]);
});

test("120 tags travel many to a message, within a small connection", async () => {
  await cycles(client, "Many", 2);
  for (const [i, name] of names.entries()) {
    assert.equal(await client.value(`${name}.Inputs.LineSpeed`), i + 0.5);
    assert.equal(plc.tags.get(`Out[${i}]`).value, 180 + i);
  }
  const longest = Math.max(...cable.traffic.map(({ data }) => data.length - 44));
  assert.ok(longest > 480 && longest <= 500, `${longest} bytes`);
  assert.equal(await client.value("Links.Many.Errors"), 0);
});

test("each type is taken as the tag names it, and an element of a BOOL array is one bit", async () => {
  await cycles(client, "Kinds", 2);
  const inputs = ["Run", "ThermalSwitch", "AmbientTemperature", "LineSpeed", "ReelSpeed"];
  assert.deepEqual(await Promise.all(inputs.map((name) => client.value(`Kinds.Inputs.${name}`))), [true, true, -5, 0.1, 32]);
  await until(() => plc.tags.get("Bits[1]").value === 0x61);
});

test("each fault is named", async () => {
  for (const fault of [
    /at Recipe: it is a structure/, /at Speeds\[400\]: the element is beyond/, /at Speed.1: it is float32, which has no bit 1/,
    /at Later: the PLC has no such tag/, /at Fixed: .*External Access must be Read\/Write/, /slot 3: there is no controller in that slot/,
  ]) await gateway.logs(fault);
});

test("a tag that is added or retyped online is taken up, with no new connection", async () => {
  plc.tags.declare("Small", "REAL");
  set("Small", 21.5);
  await until(async () => await client.value("Kinds.Inputs.AmbientTemperature") === 21.5);
  assert.equal(await client.value("Links.Kinds.Connects"), 1);
});

test("browse lists the tags down to their members, and gives its connection back", async () => {
  const open = plc.open;
  const lines = (await gateway.command(["browse", "Kinds"])).out.split("\n");
  for (const line of ["'Line[0].Drive.Hz'  # int16 = 0", "'Program:Main.Web.Speed'  # float32 = 1.1", "'Bits[0]'  # boolean = 0"]) {
    assert.ok(lines.includes(line), `${line} in ${lines.join("\n")}`);
  }
  const part = JSON.parse((await gateway.command(["browse", "Kinds", "--node", "line", "--json"])).out);
  assert.deepEqual(part.map(({ address }) => address), ["Line[0].Run", "Line[0].Drive.Hz"]);
  assert.equal(plc.open, open);

  // A template is padded to four bytes, and each of these last members leaves another remainder.
  for (const name of ["A.E", "B.En", "C.End", "D.Ends"]) assert.ok(lines.includes(`'Ends.${name}'  # int16 = 0`), name);
});

test("the route to an empty slot times out before the link does", async () => {
  const rack = await new Logix().start({});
  gateway.configure({ links: [link("Empty", { endpoint: `127.0.0.1:${rack.port}`, slot: 3, timeout: 1000 })] });
  const { out } = await gateway.command(["validate", "--connect"]);
  await rack.stop();
  assert.match(out, /no controller in that slot/);
  assert.ok(rack.routeTimeout > 500 && rack.routeTimeout < 1000, `${rack.routeTimeout} ms`);
});
