// A slitter with an unwinder and two shafts on one inverter, worked by touch on a panel. node-opcua and mbpoll play the PLC.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { browserFor, cutOff } from "./support/browser.js";
import { connected, near } from "./support/client.js";
import { winder } from "./support/gateway.js";
import { mbpoll } from "./support/modbus.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const unwinder = { ...winder, name: "Unwind", kind: "unwinder", device: { model: "ZKB-5XN" }, drive: undefined };
const file = {
  web: { port: await freePort() },
  loops: [{ ...winder, name: "Upper" }, { ...winder, name: "Lower" }, unwinder],
  lines: [{ name: "Slitter", title: "<b>分切机", loops: ["Unwind", "Upper", "Lower"],
    drives: [{ name: "Rewind", loops: ["Upper", "Lower"] }] }],
  modbusServer: { port: 0, writers: ["127.0.0.1"], loops: ["Slitter"] },
};
const { gateway, client } = await connected(test, file);
await gateway.command(["user", "add", "ann", "--role", "operator"], "a long pass phrase\n");
const url = await dashboardOf(gateway);
const page = await (await browserFor(test))(test, `${url}/login`, { viewport: { width: 800, height: 480 }, hasTouch: true });
await page.getByLabel("Name").fill("ann");
await page.getByLabel("Password").fill("a long pass phrase");
await Promise.all([page.waitForURL(`${url}/`), page.keyboard.press("Enter")]);
const tap = (name) => page.getByRole("button", { name, exact: true }).tap();
const shows = (selector, text) => page.locator(selector, { hasText: text }).waitFor();
const body = async (path) => (await request(url + path)).body;

test("commissioning names a Modbus client that is not a writer, and one with swapped words", async () => {
  const port = Number((await client.value("Links.ModbusServer.Endpoint")).split(":")[1]);
  // Without -B, mbpoll sends the low word first.
  await mbpoll(port, "-t 4:float -r 0", 123.456);
  assert.match(await body("/loops/Upper/commission"), /CDAB it would be 123 m\/min.*modbusServer.byteOrder to CDAB/s);

  const stranger = connect({ port, host: "127.0.0.1", localAddress: "127.0.0.2" });
  stranger.write(Buffer.from("00010000000601050001ff00", "hex"));
  await once(stranger, "data");
  stranger.destroy();
  assert.match(await body("/loops/Upper/commission"), /add 127\.0\.0\.2 to modbusServer\.writers/);
});

test("the overview draws the stations in the order of the web, with their tensions and their rolls to one scale", async () => {
  await Promise.all([["Unwind", 500], ["Upper", 400], ["Lower", 100]].map(([loop, size]) => client.call(`${loop}.NewRoll`, size, "")));
  await client.write({ "Lower.Settings.TensionSetpoint": 90, "Slitter.Inputs.LineSpeed": 0, "Slitter.Inputs.Run": true });
  await shows("[data-station=Lower] .span", "90.0 N");
  const [unwind, upper, lower] = await page.locator("[data-station] .web").evaluateAll((rolls) => rolls
    .map((roll) => ({ x: roll.closest("svg").getBoundingClientRect().x, radius: roll.r.baseVal.value })));
  assert.ok(unwind.x < upper.x && upper.x === lower.x);
  near(upper.radius / lower.radius, 4);
  near(unwind.radius / upper.radius, 1.25);
  const [{ name, loops, parts, outputs }] = JSON.parse(await body("/api/lines"));
  assert.deepEqual([name, loops, parts[0].kind, outputs.state], ["Slitter", ["Unwind", "Upper", "Lower"], "drive", "stall"]);
});

test("a product is saved, exported, imported under another name, compared and loaded", async () => {
  const upload = (text) => page.getByLabel("File with products")
    .setInputFiles({ name: "p.yaml", mimeType: "text/yaml", buffer: Buffer.from(text) });
  await page.goto(`${url}/lines/Slitter/products`);
  await page.getByLabel("Name", { exact: true }).fill("12 PET");
  await tap("Save product");
  await shows("#answer", "as the product 12 PET.");
  const exported = await body("/lines/Slitter/products.yaml");

  await upload(exported.replace("Lower", "Middle"));
  await tap("Import");
  await shows("#answer", /Not done. p\.yaml.*Lower/s);
  // The comment makes the file larger than any other form may be.
  await upload(`${exported}${exported.replace("products:", "#".repeat(100_000))
    .replace("12 PET", "13 PE").replace("Setpoint: 90 N", "Setpoint: 45 N")}`);
  await tap("Import");
  await shows("dialog", "It replaces 1 of the saved products: 12 PET");
  await tap("Yes");
  await shows("#answer", "imported products");

  await page.goto(`${url}/lines/Slitter/products?product=13 PE`);
  assert.match(await page.locator("#preview tbody").textContent(), /^\s*Lower\s*Tension setpoint\s*90 N\s*45 N\s*$/);
  await page.goto(`${url}/loops/Upper/operate`);
  await page.getByLabel("Product").selectOption("13 PE");
  await tap("Load");
  await shows("dialog", /Lower: Tension setpoint from 90 N to 45 N.*torque goes from 4.5 N·m to 2.25 N·m/);
  await tap("Yes");
  await shows("#answer", "ann loaded the product 13 PE on <b>分切机.");
  assert.equal(await client.value("Lower.Settings.TensionSetpoint"), 45);
});

test("a lost PLC shows as one alarm, and those that follow from it are folded away", async () => {
  gateway.configure({ ...file, loops: file.loops.map((loop) => ({ ...loop, inputTimeout: 200 })) });
  await gateway.command(["reload"]);
  await page.goto(`${url}/alarms`);
  await shows("#suppressed", /Suppressed: 2.*Upper.*follows from “Input lost” of Unwind/s);
  assert.equal(await page.locator("#present tr", { hasText: "Input lost" }).count(), 1);
  assert.match(await page.locator("#alarm-banner").textContent(), /Unwind: Input lost/);
});

test("a line's pages fit a phone, a panel and a desktop", async () => {
  for (const path of ["/", "/lines/Slitter", "/lines/Slitter/products?product=12 PET&lang=de"]) {
    await page.goto(url + path);
    for (const width of [360, 800, 1280]) {
      await page.setViewportSize({ width, height: 480 });
      assert.deepEqual(await cutOff(page), [], `${path} at ${width}`);
    }
  }
  assert.match(await body("/lines/Slitter/trends.csv"), /Time,LineSpeed \(m\/min\),MaxLineSpeed/);
  assert.match(await body("/utilization.csv?loop=Slitter"), /Slitter/);
});
