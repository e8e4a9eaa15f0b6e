// Operators read the pages in Chromium, and the alarms in node-opcua, in their own language and units.
import assert from "node:assert/strict";
import { test } from "node:test";
import { browserFor, cutOff } from "./support/browser.js";
import { Client, eventFilter, id, ua } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const password = "a long pass phrase";
const title = "收卷1 <Süd>";
const languages = ["en", "zh", "ja", "de", "es"];
const config = { web: { port: await freePort(), units: "imperial" }, loops: [{ ...winder, title }] };
const gateway = new Gateway(config);
test.after(() => gateway.dispose());
await gateway.command(["user", "add", "ann", "--role", "operator"], `${password}\n`);
const url = await dashboardOf(await gateway.start());
const client = await Client.open(test, gateway.url, { requestedSessionTimeout: 900_000 });
const visit = await browserFor(test);
const operate = "/loops/Winder1/operate";
await client.write({ "Winder1.Inputs.LineSpeed": 0, "Winder1.Inputs.Run": false });

async function loggedIn(t, locale) {
  const page = await visit(t, `${url}/login?back=${operate}`, { viewport: { width: 800, height: 480 }, locale });
  await page.locator("[name=name]").fill("ann");
  await page.locator("[name=password]").fill(password);
  await page.keyboard.press("Enter");
  await page.waitForURL(url + operate);
  return page;
}

async function enter(page, field, typed, answer) {
  await page.locator(field).fill(typed);
  await page.keyboard.press("Enter");
  await page.locator("#answer", { hasText: answer }).waitFor();
}

test("a German browser shows and takes German numbers in inches, and the log stays English and metric", async (t) => {
  const page = await loggedIn(t, "de-AT");
  assert.equal(await page.locator("#NewRoll-Diameter").getAttribute("placeholder"), "Ø 3,543 in");
  await enter(page, "#NewRoll-Diameter", "30", "Nicht ausgeführt. Der Durchmesser muss 0 sein oder zwischen 3,543 in und 21,26 in liegen.");
  await enter(page, "#NewRoll-Diameter", "3.543", "Es kann 3,543 oder 3543 bedeuten.");
  await enter(page, "#NewRoll-Diameter", "3,543", `ann hat an ${title} eine neue Rolle begonnen. Durchmesser: 3,543 in.`);
  assert.equal(await client.value("Winder1.Outputs.Diameter"), 90);

  await page.locator("#set-TensionSetpoint").getByRole("button", { name: "Mehr" }).click();
  assert.equal(await page.locator("#value-TensionSetpoint").inputValue(), "41,47");
  await enter(page, "#value-TensionSetpoint", "41,5", "ist jetzt 41,5 lbf.");
  await gateway.logs(/Tension setpoint was changed from 180 N to 184.6 N by ann. \[Setting.Changed\]/);
  await until(async () => /from 180 N to 184.6 N by ann.,,Setting.Changed/.test((await request(`${url}/events.csv`)).body));

  await page.locator("#language summary").click();
  await page.getByRole("link", { name: "日本語" }).click();
  await page.waitForURL(/lang=ja/);
  await page.goto(`${url}/alarms`);
  await page.getByRole("link", { name: title }).first().waitFor();
  await page.getByText("ann が張力設定値を 40.47 lbf から 41.5 lbf に変更しました。").waitFor();
});

test("nothing is cut off on a panel of 800 × 480, in any language", async (t) => {
  await client.write({ "Winder1.Inputs.ThermalSwitch": true, "Winder1.Settings.Manual": true });
  const page = await loggedIn(t, "en");
  for (const language of languages) {
    for (const address of ["/", "/loops/Winder1", operate, "/loops/Winder1/job", "/alarms", "/rolls", "/utilization", "/login"]) {
      await page.goto(`${url}${address}?lang=${language}`);
      assert.equal(await page.locator("html").getAttribute("lang"), language);
      assert.deepEqual(await cutOff(page), [], `${address} in ${language}`);
      if (address === operate) assert.equal(await page.locator("html").evaluate((html) => html.scrollHeight), 480, language);
    }
  }

  // With more than eight loops the overview is a table.
  gateway.configure({ ...config, loops: [...config.loops, ...Array.from({ length: 8 }, (_, i) => ({ ...winder, name: `Rewinder${i}` }))] });
  assert.equal((await gateway.command(["reload"])).code, 0);
  for (const language of languages) {
    await page.goto(`${url}/?lang=${language}`);
    assert.equal(await page.locator("table.loops tbody tr").count(), 9);
    assert.deepEqual(await cutOff(page), [], `the table in ${language}`);
  }
});

test("OPC UA gives messages in the session's locale, live, in variables and from history", async (t) => {
  const session = await Client.open(t, gateway.url);
  const ask = async (...localeIds) => assert.equal((await session.send("ActivateSession", { localeIds })).fault, undefined);
  const shown = ({ locale, text }) => `${locale}: ${text}`;
  assert.deepEqual(await session.value("i=2271"), languages);

  await ask("fr-FR", "zh-CN");
  const events = await session.events(await session.subscribe(), ["Message"], { notifier: "Winder1" });
  await client.write({ "Winder1.Settings.Width": 812.5 });
  assert.equal(shown((await until(() => events[0])).Message), "zh: anonymous 将材料宽度从 0 mm 改为 812.5 mm。");

  await client.write({ "Winder1.Inputs.ThermalSwitch": true });
  const message = "Winder1.Alarms.SurfaceTemperatureExceeded.Message";
  await until(async () => shown(await session.value(message)).startsWith("zh: 温度开关已动作。"));
  assert.match(shown((await session.watch(await session.subscribe(), message))[0].value.value), /^zh: 温度开关/);
  assert.match(shown(await client.value(message)), /^en: The thermal switch has tripped/);
  assert.equal((await session.value("Winder1", ua.AttributeIds.DisplayName)).text, title);

  await ask("es");
  const details = new ua.ReadEventDetails({ startTime: new Date(1), endTime: new Date("2100-01-01"), filter: eventFilter(["Message"]) });
  await until(async () => {
    const { results } = await session.send("HistoryRead", { historyReadDetails: details, nodesToRead: [{ nodeId: id("Winder1") }] });
    return results[0].historyData.events.some((event) => shown(event.eventFields[0].value).endsWith("«Ancho» de 0 mm a 812,5 mm."));
  });
});
