// Makes the pictures of docs/images. Usage: node tools/screenshots.js, after dotnet build. It needs Chromium, and takes three minutes.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { browserFor } from "../tests/interop/support/browser.js";
import { Gateway, root, until } from "../tests/interop/support/gateway.js";
import { machine } from "../tests/interop/support/guide.js";
import { dashboardOf, freePort } from "../tests/interop/support/web.js";

const endings = [];
const scope = { after: (end) => endings.unshift(end) };
const demo = new Gateway();
scope.after(() => demo.dispose());
try {
  // The guide's machine is the demo's, with a load cell on the winder.
  writeFileSync(demo.config, machine);
  const url = await dashboardOf(await demo.start(["demo", "--config", demo.config, "--port", "0", "--web-port", `${await freePort()}`]));
  const winder = async () => (await (await fetch(`${url}/api/loops`)).json()).find((loop) => loop.name === "Winder1").outputs;
  while ((await winder()).length < 200) await delay(1000);

  const page = await (await browserFor(scope))(scope, url);
  async function shoot(name, address, width, height) {
    await page.setViewportSize({ width, height });
    await page.goto(url + address);
    await page.screenshot({ path: path.join(root, "docs/images", `${name}.png`) });
  }

  await shoot("overview", "/", 1280, 745);
  await shoot("operate", "/loops/Winder1/operate", 800, 480);
  await shoot("commission", `/loops/Winder1/commission?tape=${Math.round((await winder()).diameter)}`, 920, 1185);
  await shoot("instructor", "/instructor", 1280, 415);

  await page.getByLabel("Fault").last().selectOption({ label: "The web breaks" });
  await page.getByRole("button", { name: "Play", exact: true }).last().click();
  await until(async () => (await fetch(`${url}/loops/Winder1/recordings/latest.csv`)).ok);
  await page.goto(`${url}/loops/Winder1/recordings`);
  await shoot("recording", await page.locator("main a[href*='/recordings/']:not([href$='.csv'])").first().getAttribute("href"), 1100, 850);
} finally {
  for (const end of endings) await end();
}
