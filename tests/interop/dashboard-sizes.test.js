// What must be in view on a phone, a panel and a desktop while there is an alarm, a lost link and a rejected certificate.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { browserFor, cutOff } from "./support/browser.js";
import { connected } from "./support/client.js";
import { winder } from "./support/gateway.js";
import { tagsOf } from "./support/links.js";
import { ModbusPlc } from "./support/modbus.js";
import { certificate } from "./support/pki.js";
import { dashboardOf, freePort } from "./support/web.js";

const plc = await new ModbusPlc().start();
test.after(() => plc.stop());
const read = tagsOf("Linked", {
  "Inputs.LineSpeed": { address: "holding:0", type: "int16" }, "Inputs.Run": "holding:2.0", "Inputs.Heartbeat": "holding:4",
});
const { gateway, client } = await connected(test, {
  web: { port: await freePort() },
  loops: [winder, { ...winder, name: "Other" }, { ...winder, name: "Linked", inputTimeout: 500 }],
  links: [{ name: "Plc", ...plc.link, read }],
});
const rejected = `${gateway.folder}/certs/rejected/certs`;
mkdirSync(rejected, { recursive: true });
const [stranger, weak] = [await certificate("stranger"), await certificate("weak", { digest: "sha1" })];
for (const each of [stranger, weak]) writeFileSync(`${rejected}/${each.thumbprint}.der`, each.der);
await gateway.command(["user", "add", "eve", "--role", "engineer"], "a long pass phrase\n");
const url = await dashboardOf(gateway);
const visit = await browserFor(test);
const page = await visit(test, `${url}/login`, { hasTouch: true });
await page.getByLabel("Name").fill("eve");
await page.getByLabel("Password").fill("a long pass phrase");
await Promise.all([page.waitForURL(`${url}/`), page.keyboard.press("Enter")]);
await client.write({ "Other.Inputs.ThermalSwitch": true, "Winder1.Inputs.LineSpeed": 0, "Winder1.Inputs.Run": true });

test("a PLC in STOP is not told to correct its address, and the link's last error has its time", async () => {
  await page.goto(`${url}/loops/Linked/commission`);
  const step = page.locator("#step-links.failed", { hasText: "Its program is not running" });
  assert.doesNotMatch(await step.locator("p").allTextContents().then(String), /address/);
  await page.goto(`${url}/connections`);
  assert.match(await page.locator("#links tbody").textContent(), /\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\s*.*stopped counting/);
});

test("a certificate that is signed with SHA-1 has its reason, and no Trust button", async () => {
  await page.goto(`${url}/connections`);
  const row = page.locator(`#rejected-${weak.thumbprint}`);
  assert.match(await row.textContent(), /cannot be trusted: it is signed with SHA-1/);
  assert.equal(await row.getByRole("button").count(), 0);
});

test("another loop's alarm can be read and acknowledged at the foot of every page, and no button is off the screen", async () => {
  const sizing = "/sizing?application=winder&tension=180&diameter=90..540&lineSpeed=120";
  const ofLoop = ["", "/operate", "/job", "/recordings"].map((tab) => `/loops/Winder1${tab}`);
  for (const path of ["/", ...ofLoop, "/loops/Linked/commission", "/alarms", "/rolls", "/utilization", "/connections", sizing]) {
    await page.goto(url + path);
    const banner = page.locator("#alarm-banner", { hasText: /Other: Surface temperature exceeded/ });
    for (const [width, height] of [[360, 640], [800, 480], [1280, 768]]) {
      await page.setViewportSize({ width, height });
      await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
      const isOnTop = await banner.getByRole("button", { name: "Acknowledge" }).evaluate((button) => {
        const { x, y, width, height } = button.getBoundingClientRect();
        return document.elementFromPoint(x + width / 2, y + height / 2) === button;
      });
      assert.ok(isOnTop, `${path} at ${width}`);
      if (/operate|job|commission|alarms|connections|sizing/.test(path)) assert.deepEqual(await cutOff(page), [], `${path} at ${width}`);
    }
  }
});

test("a wall panel that needs no login comes back by itself after a restart", async (t) => {
  const wall = await visit(t, url);
  await client.close();
  await gateway.stop();
  await wall.getByText("No contact with the gateway").waitFor();
  await gateway.start();
  await wall.locator("#gone").waitFor({ state: "hidden" });
});
