// Makes the pictures of docs/images. Usage: node tools/screenshots.js, after dotnet build. It needs Chromium.
import path from "node:path";
import { browserFor } from "../tests/interop/support/browser.js";
import { Gateway, root } from "../tests/interop/support/gateway.js";
import { dashboardOf, freePort } from "../tests/interop/support/web.js";

const endings = [];
const scope = { after: (end) => endings.unshift(end) };
const demo = new Gateway();
scope.after(() => demo.dispose());
try {
  const visit = await browserFor(scope);
  const url = await dashboardOf(await demo.start(["demo", "--port", "0", "--web-port", `${await freePort()}`]));
  const page = await visit(scope, url);
  async function shoot(name, address, width, height) {
    await page.setViewportSize({ width, height });
    await page.goto(url + address);
    await page.screenshot({ path: path.join(root, "docs/images", `${name}.png`) });
  }

  // The demo overheats its winder by itself, and then recovers.
  const banner = page.locator("#alarm-banner");
  await banner.getByText("Dissipation exceeded").waitFor({ timeout: 120000 });
  await shoot("overview", "/", 1280, 1040);
  while (await banner.getByText("No active alarm").count() === 0) {
    await banner.getByRole("button").click({ timeout: 1000 }).catch(() => {});
  }
  await shoot("operate", "/loops/Winder1/operate", 800, 480);
  const { outputs } = (await (await fetch(`${url}/api/loops`)).json()).find((loop) => loop.name === "Winder1");
  await shoot("commission", `/loops/Winder1/commission?tape=${Math.round(1.25 * outputs.diameter)}`, 920, 1520);
} finally {
  for (const end of endings) await end();
}
