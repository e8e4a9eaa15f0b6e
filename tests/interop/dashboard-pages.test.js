import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { test } from "node:test";
import { browserFor, cutOff } from "./support/browser.js";
import { connected, near } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { certificate } from "./support/pki.js";
import { dashboardOf, freePort, request } from "./support/web.js";

// A PLC and a broker that hang up at once.
const rude = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1").unref();
await once(rude, "listening");
const { port } = rude.address();
const links = [{ name: "Plc1", protocol: "modbus", endpoint: `127.0.0.1:${port}`, read: { "Reel0.Inputs.Run": "holding:0.0" } }];
const mqtt = { host: "127.0.0.1", port, tls: false, topicPrefix: "test" };

const feed = { ...winder, name: "Feed", kind: "outfeed", reel: { coreDiameter: 110, maxDiameter: 110 } };
const loops = [winder, feed, ...Array.from({ length: 198 }, (_, i) => ({ ...winder, name: `Reel${i}` }))];
const { gateway, client } = await connected(test, { loops, links, mqtt, scanPeriod: 100, web: { port: await freePort() } });
const url = await dashboardOf(gateway);
const visit = await browserFor(test);
const figure = async (page, key) => parseFloat(await page.locator(`[data-figure=${key}]`).textContent());

async function size(page, fields) {
  for (const [name, value] of Object.entries(fields)) await page.locator(`#${name}`).fill(value);
  await page.keyboard.press("Enter");
  await page.waitForURL(/application=/);
}

test("the overview lists 200 loops, keeps them live, and finds one", async (t) => {
  const page = await visit(t, url);
  assert.equal(await page.locator("[data-loop]").count(), 200);
  await page.getByLabel("Name").fill("reel197");
  await client.write({ "Reel197.Inputs.LineSpeed": 0, "Reel197.Inputs.Run": false });
  await page.locator("[data-loop=Reel197]").getByText("Idle").waitFor();
  await page.keyboard.press("Enter");
  await page.waitForURL(/find=reel197/);
  assert.equal(await page.locator("[data-loop]").count(), 1);
});

test("a roll id made of markup stays text, live, in the list of rolls and in its CSV", async (t) => {
  const id = "=1+1<img src=x onerror=alert(1)></bdi><script>alert(2)</script>";
  const page = await visit(t, `${url}/loops/Winder1`);
  await client.write({ "Winder1.Inputs.LineSpeed": 1200, "Winder1.Inputs.Run": true });
  assert.equal((await client.call("Winder1.NewRoll", 0, id)).status, "Good");
  await until(async () => await page.locator(".roll-id").textContent() === id && await client.value("Winder1.Outputs.Length") > 20);
  assert.equal(await page.locator("main img, main script").count(), 0);
  await client.call("Winder1.NewRoll", 0, "next");
  await until(async () => (await request(`${url}/rolls.csv`)).body.includes("alert"));
  for (const path of ["/alarms", "/rolls"]) {
    await page.goto(url + path);
    assert.ok((await page.locator("main").textContent()).includes(id), path);
    assert.equal(await page.locator("main img, main script").count(), 0);
  }
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download CSV" }).click()]);
  assert.match(download.suggestedFilename(), /^rolls-\d{8}-000000-\d{8}-\d{6}\.csv$/);
  assert.ok(readFileSync(await download.path(), "utf8").includes(`,'${id},`));
});

test("the sizing form gives Mitsubishi's constant-slip winder (§24.2): ZKB-5BN, 48.6 N·m and 76 W", async (t) => {
  const page = await visit(t, `${url}/sizing`);
  await size(page, { tension: "180", diameter: "90..540", lineSpeed: "120", slip: "15", gearRatio: "1" });
  assert.equal(await page.locator("#ranking tbody th").first().textContent(), "ZKB-5BN");
  near(await figure(page, "torqueMax"), 48.6);
  near(await figure(page, "heatMax"), 76);
  assert.equal(await page.locator("#check .chart > svg").count(), 2);
});

test("in imperial units it gives Electroid's unwinder: 2 lbf·ft and 6.8 W", async (t) => {
  const page = await visit(t, `${url}/sizing`);
  await page.getByLabel("Application").selectOption("unwinder");
  await page.locator("#diameter").fill("609.6");
  await page.getByLabel("Imperial").check();
  assert.equal(await page.locator("#diameter").inputValue(), "24");
  await size(page, { tension: "2", lineSpeed: "150", model: "TS-BEC-42B" });
  assert.equal(await page.locator("[data-figure=torqueMax]").textContent(), "2 lbf·ft");
  near(await figure(page, "heatMax"), 6.8);
});

test("an error stands beside its field, and the input is kept", async (t) => {
  const page = await visit(t, `${url}/sizing`);
  await size(page, { tension: "\"><b>much", diameter: "90..540" });
  assert.match(await page.locator("#tension-error").textContent(), /"><b>much/);
  assert.match(await page.locator("#lineSpeed-error").textContent(), /required/);
  assert.equal(await page.locator("[aria-invalid]").count(), 2);
  assert.deepEqual([await page.locator("#tension").inputValue(), await page.locator("#diameter").inputValue()], ["\"><b>much", "90..540"]);
});

test("no page is wider than a phone or a panel", async (t) => {
  const page = await visit(t, `${url}/healthz`);
  const sizing = "/sizing?application=winder&tension=180&diameter=90..540&lineSpeed=120";
  const paths = ["/?find=Winder", "/loops/Winder1", "/loops/Feed", "/alarms", "/rolls", "/utilization?loop=Feed", "/connections", sizing];
  paths.push("/login", ...["operate", "job", "commission", "recordings", "recordings/latest"].map((page) => `/loops/Winder1/${page}`));
  for (const path of paths) {
    assert.equal((await page.goto(url + path)).status(), 200, path);
    for (const width of [360, 800, 1280]) {
      await page.setViewportSize({ width, height: 768 });
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, path);
      if (/operate|job|commission|alarms|connections|sizing/.test(path)) assert.deepEqual(await cutOff(page), [], `${path} at ${width}`);
    }
  }
});

test("the connections page shows the client, a lost link, a lost broker and a rejected certificate", async (t) => {
  const rejected = `${gateway.folder}/certs/rejected/certs`;
  mkdirSync(rejected, { recursive: true });
  const stranger = await certificate("stranger", { subject: "<b>Stranger" });
  writeFileSync(`${rejected}/stranger.der`, stranger.der);
  const page = await visit(t, `${url}/connections`);
  assert.match(await page.locator("#clients tbody").textContent(), /127\.0\.0\.1\s*anonymous controller/);
  assert.match(await page.locator("#rejected tbody").textContent(), new RegExp(`<b>Stranger.*cert trust ${stranger.thumbprint}`, "s"));
  await page.locator("#links").getByText("Disconnected", { exact: true }).waitFor();
  await page.locator("#broker").getByText("Disconnected", { exact: true }).waitFor();
  const { body } = await request(`${url}/metrics`);
  assert.match(body, /^opcgateway_link_up\{link="Plc1"\} 0$/m);
  assert.match(body, /^opcgateway_mqtt_up(\{\})? 0$/m);
});

test("a gateway that hangs is noticed, and so is its return", async (t) => {
  const page = await visit(t, `${url}/loops/Feed`);
  t.after(() => gateway.process.kill("SIGCONT"));
  gateway.process.kill("SIGSTOP");
  await page.getByText("No contact with the gateway").waitFor();
  gateway.process.kill("SIGCONT");
  await page.locator("#gone").waitFor({ state: "hidden" });
});
