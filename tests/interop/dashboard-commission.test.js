// A loop is led from "nothing connected" to "ready" on its own page, with pymodbus as the PLC. It has several mistakes to be found.
import assert from "node:assert/strict";
import { test } from "node:test";
import { browserFor } from "./support/browser.js";
import { connected, near } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { tagsOf } from "./support/links.js";
import { ModbusPlc } from "./support/modbus.js";
import { dashboardOf, freePort } from "./support/web.js";

const plc = await new ModbusPlc().start();
test.after(() => plc.stop());
const file = { web: { port: await freePort() }, loops: [{ ...winder, gearRatio: 2 }] };
const { gateway, client } = await connected(test, file);
await gateway.command(["user", "add", "eve", "--role", "engineer"], "a long pass phrase\n");
const url = await dashboardOf(gateway);
const visit = await browserFor(test);
const page = await visit(test, `${url}/login?back=/loops/Winder1/commission`);
await page.getByLabel("Name").fill("eve");
await page.getByLabel("Password").fill("a long pass phrase");
await page.keyboard.press("Enter");

const shows = (selector, text) => page.locator(selector, { hasText: text }).waitFor();

async function confirm(name, answer) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("button", { name: "Yes" }).click();
  await shows("#answer", answer);
}

async function link(reelScale, lineSpeed) {
  const word = (address, scale) => ({ address: `holding:${address}`, type: "int16", scale });
  const read = tagsOf("Winder1", {
    "Inputs.LineSpeed": lineSpeed ?? word(0, 0.1), "Inputs.ReelSpeed": word(1, reelScale), "Inputs.Run": "holding:2.0",
    "Inputs.MeasuredTension": word(3, 0.1),
  });
  gateway.configure({ ...file, links: [{ name: "Plc", ...plc.link, read }] });
  assert.equal((await gateway.command(["reload"])).code, 0);
}

test("nothing is connected, until a link is added", async () => {
  await shows("#summary", /Not ready.\s+Begin with Inputs/);
  await shows("#step-inputs.failed", "Nothing is connected. Have the PLC write ns=3;s=Winder1.Inputs.LineSpeed");
  await plc.ask("set", "holding", 3, 300);
  // 120 is 42F0 0000 as a float, and this PLC puts the low word first.
  await plc.ask("set", "holding", 11, 0x42f0);
  await link(0.1, { address: "holding:10", type: "float32" });
  await shows("#step-links.failed", /LineSpeed arrives as 2.4E-41.*CDAB it would be 120 m\/min.*byteOrder to CDAB/);
  await link(0.1);
  await shows("#step-links.passed [data-tag=MeasuredTension]", /holding:3\s*300\s*30 N/);
  await shows("#step-inputs.passed [data-input=LineSpeed]", /\d+ ms.*Plc/s);
});

test("a load cell's offset is found and zeroed, and its span set from a weight", async () => {
  await shows("#step-zero.failed", "It reads 30 N.");
  await confirm("Zero the cell", "zeroed the load cell");
  await shows("#step-zero.passed", "It reads 0 N.");
  await plc.ask("set", "holding", 3, 1100);
  await shows("#step-zero", "It reads 80 N.");
  await page.locator("#SpanTension-Tension").fill("98.1");
  await confirm("Set the span", "Tension: 98.1 N.");
  await shows("#step-zero.open", /It reads 98.1 N.*take the load off.*Stored zero: 30.0 N · stored span: 1.226/s);
  await plc.ask("set", "holding", 3, 300);
  await shows("#summary", /Not ready.\s+No check fails.*Coil current/s);
});

test("running in is started and stopped, and the coil's current is left to a meter", async () => {
  await shows("#step-coil.open", /A is set, which takes [\d.]+ V. No link writes SetCurrent. Put a meter/);
  await confirm("Start running in", "started running-in");
  await shows("#step-powder", "It is under way.");
  await page.getByRole("button", { name: "Stop running in" }).click();
  await shows("#step-powder", "needs it once");
});

test("manual mode holds a current for the meter", async (t) => {
  t.after(() => page.goto(`${url}/loops/Winder1/commission`));
  await page.getByRole("link", { name: "Operate" }).click();
  await confirm("Turn on: Manual", "Winder1 was switched to manual mode");
  await page.locator("#value-ManualCurrent").fill("20");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Yes" }).click();
  await shows("#answer", "is now 20 %");
  await shows("#in-manual", "Manual: Winder1");
  await shows("#strip [data-signal='Outputs.TargetTension']", "not in force");
  assert.equal(await client.value("Winder1.Settings.ManualCurrent"), 20);
  await confirm("Turn off: Manual", "Winder1 was switched to automatic mode");
});

test("a tape shows that ReelSpeed is taken at the clutch, and agrees once that is mended", async () => {
  // 30 m/min on 300 mm is 31.8 r/min at the reel.
  for (const [address, value] of [[0, 300], [1, 637], [2, 1]]) await plc.ask("set", "holding", address, value);
  await shows("#step-speeds.passed", "LineSpeed is 30 m/min");
  await page.getByLabel("By tape").fill("300");
  await page.keyboard.press("Enter");
  await shows("#step-diameter.failed", /The speeds give 149.9 mm.*Multiply ReelSpeed by 0.5.*That is the gear ratio/s);
  await link(0.05);
  await shows("#step-diameter.passed", "The speeds give 299.8 mm.");
  near(await until(() => client.value("Winder1.Inputs.ReelSpeed")), 31.85);
});
