import assert from "node:assert/strict";
import { test } from "node:test";
import { browserFor } from "./support/browser.js";
import { Gateway, until } from "./support/gateway.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const gateway = new Gateway();
test.after(() => gateway.dispose());
const url = await dashboardOf(await gateway.start(["demo", "--port", "0", "--web-port", `${await freePort()}`]));
const visit = await browserFor(test);

test("values move, the roll is drawn to scale, and the keyboard's place is kept", async (t) => {
  const page = await visit(t, url);
  const winder = page.locator("[data-loop=Winder1]");
  const drawn = () => winder.evaluate((card) => ({
    diameter: Number(card.querySelector("[data-signal='Outputs.Diameter'] b").textContent),
    share: card.querySelector(".web")?.getAttribute("r") / card.querySelector(".most").getAttribute("r"),
  }));
  await winder.getByRole("link", { name: "Winder1" }).focus();
  const first = await drawn();
  await until(async () => (await drawn()).diameter > first.diameter + 1);
  const { diameter, share } = await drawn();
  assert.ok(Math.abs(share * 400 - diameter) < 1, `${diameter} of 400 mm is drawn as ${share}`);
  await page.keyboard.press("Enter");
  await page.waitForURL(`${url}/loops/Winder1`);
});

test("another site cannot press the demo's buttons", async () => {
  const { status } = await request(`${url}/demo/break-web`, { method: "POST", headers: { origin: "http://other.test" } });
  assert.equal(status, 403);
});

test("a lost PLC shows as an alarm and as held values, clears, and stays in the history", async (t) => {
  const page = await visit(t, url);
  const unwinder = page.locator("[data-loop=Unwinder1]");
  await page.getByRole("button", { name: "Lose the PLC" }).click();
  await unwinder.getByText("Input lost").first().waitFor();
  assert.match(await unwinder.locator("[data-signal='Outputs.SetCurrent']").textContent(), /held/);
  assert.match(await unwinder.locator("[data-signal='Inputs.LineSpeed']").textContent(), /stale/);
  await unwinder.getByText("Input lost (cleared)").first().waitFor();
  await page.goto(`${url}/alarms?loop=Unwinder1`);
  await page.locator("#history tr", { hasText: /Input lost\s*Cleared/ }).waitFor();
  await page.locator("#present tr", { hasText: /Input lost\s*Unwinder1\s*Cleared, unacknowledged/ }).waitFor();
});

test("a loop's page draws its stored past, keeps what is unfolded, and copies a node id", async (t) => {
  const page = await visit(t, `${url}/loops/Winder1`, { permissions: ["clipboard-read", "clipboard-write"] });
  const longest = await page.locator(".chart", { hasText: /^\s*Diameter mm/ }).locator("polyline")
    .evaluateAll((lines) => Math.max(...lines.map((line) => line.points.length)));
  assert.ok(longest > 5, `the trend has ${longest} points`);
  await page.locator("summary", { hasText: "Settings" }).click();
  const clock = await page.locator("#status time").textContent();
  await until(async () => await page.locator("#status time").textContent() !== clock);
  await page.getByRole("button", { name: "Copy ns=3;s=Winder1.Settings.TensionSetpoint" }).click();
  assert.equal(await until(() => page.evaluate(() => navigator.clipboard.readText())), "ns=3;s=Winder1.Settings.TensionSetpoint");
});

test("everything can be tried without a login", async (t) => {
  const page = await visit(t, `${url}/connections`);
  await page.getByRole("button", { name: "Reload the configuration" }).click();
  await page.getByRole("button", { name: "Yes" }).click();
  await page.locator("#answer", { hasText: "No loop or link has changed" }).waitFor();
});

test("a gateway that has stopped is noticed, and an open page does not hold it up", async (t) => {
  const page = await visit(t, url);
  assert.equal(await page.locator("#gone").isVisible(), false);
  assert.equal(await gateway.stop("SIGINT"), 0);
  await page.getByText("No contact with the gateway").waitFor();
  assert.doesNotMatch(gateway.log, /Exception/);
});
