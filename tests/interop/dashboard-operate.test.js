// An operator and an engineer work a line from Chromium, on a panel with touch and by keyboard.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { browserFor, cutOff } from "./support/browser.js";
import { Client, near } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { certificate } from "./support/pki.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const password = "a long pass phrase";
const web = { port: await freePort() };
const gateway = new Gateway({ web });
test.after(() => gateway.dispose());
await Promise.all(Object.entries({ olga: "observer", ann: "operator", eve: "engineer" })
  .map(([name, role]) => gateway.command(["user", "add", name, "--role", role], `${password}\n`)));
const url = await dashboardOf(await gateway.start());
const client = await Client.open(test, gateway.url);
const visit = await browserFor(test);
const panel = { viewport: { width: 800, height: 480 }, hasTouch: true };
const operate = "/loops/Winder1/operate";
const setting = (name) => client.value(`Winder1.Settings.${name}`);
const button = (page, name) => page.getByRole("button", { name, exact: true });
const answers = (page, text) => page.locator("#answer", { hasText: text }).waitFor();
const events = async () => (await request(`${url}/events.csv`)).body;

async function loggedIn(t, name, path, address = url) {
  const page = await visit(t, `${address}/login?back=${path}`, panel);
  await page.getByLabel("Name").fill(name);
  await page.getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
  await page.waitForURL(address + path);
  return page;
}

async function updated(page) {
  const clock = await page.locator("#status time").textContent();
  await until(async () => await page.locator("#status time").textContent() !== clock);
}

/** Sends a form as the page's own script would, with or without its token. */
const post = (page, path, fields, hasToken = true) => page.evaluate(async ([path, fields, hasToken]) => {
  const body = new URLSearchParams({ ...fields, token: hasToken ? document.getElementById("status").dataset.token : "" });
  return (await fetch(path, { method: "POST", body })).status;
}, [path, fields, hasToken]);

await client.write({ "Winder1.Inputs.LineSpeed": 0, "Winder1.Inputs.Run": false });

test("nobody acts without a login and the role, on loopback too", async (t) => {
  const change = ["/loops/Winder1/settings/TensionSetpoint", { value: 170 }];
  const stranger = await visit(t, url + operate);
  assert.ok(await button(stranger, "Set Tension setpoint").isDisabled());
  assert.equal(await post(stranger, ...change), 403);
  assert.equal((await request(url + change[0], { method: "POST", auth: `ann:${password}` })).status, 403);
  await stranger.getByRole("link", { name: "Log in" }).first().click();
  await stranger.getByLabel("Name").fill("ann");
  await stranger.getByLabel("Password").fill("guess");
  await button(stranger, "Log in").click();
  await stranger.getByText("Wrong name or password.").waitFor();

  const observer = await loggedIn(t, "olga", operate);
  assert.deepEqual([await post(observer, ...change), await post(observer, "/loops/Winder1/actions/NewRoll", {})], [403, 403]);
  assert.equal(await setting("TensionSetpoint"), 180);
  await until(async () => /olga may not write/.test(await events()));
});

test("an operator", async (t) => {
  const page = await loggedIn(t, "ann", operate);
  const tension = page.locator("#value-TensionSetpoint");

  await t.test("sets the tension by touch, and is asked first about a large change", async () => {
    await page.locator("#set-TensionSetpoint").getByRole("button", { name: "Less" }).tap();
    await button(page, "Set Tension setpoint").tap();
    await answers(page, "Tension setpoint of Winder1 is now 170 N.");
    await tension.fill("1700");
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").getByText(/from 170 N to 1700 N.*torque goes from 7.65 N·m/s).waitFor();
    await page.keyboard.press("Enter");
    await answers(page, "Nothing was changed.");
    for (const [typed, cause] of [["much", "Not done. 'much' is not a number"], ["-5", "Not done. Tension setpoint must be from 0 N"]]) {
      await tension.fill(typed);
      await page.keyboard.press("Enter");
      await answers(page, cause);
    }
    assert.equal(await setting("TensionSetpoint"), 170);
    await until(async () => /from 180 N to 170 N by ann/.test(await events()));
  });

  await t.test("goes on typing while an alarm and a new value arrive, and then answers the alarm", async () => {
    await tension.fill("1");
    await client.write({ "Winder1.Inputs.ThermalSwitch": true, "Winder1.Settings.TensionSetpoint": 160 });
    const banner = page.locator("#alarm-banner");
    await banner.getByText("Surface temperature exceeded").waitFor();
    await page.locator("[data-setting=TensionSetpoint]", { hasText: "160 N" }).waitFor();
    await page.keyboard.type("55\n");
    await answers(page, "is now 155 N.");
    assert.deepEqual([await page.evaluate(() => document.documentElement.scrollHeight), await cutOff(page)], [480, []]);

    await page.goto(`${url}/loops/Winder1/job`);
    const row = page.locator("#present tr", { hasText: "Surface temperature exceeded" });
    await row.getByLabel("Comment").fill("=fan <b>off");
    await row.getByLabel("Shelving time").selectOption("4 h");
    await updated(page);
    assert.equal(Math.round((await banner.boundingBox()).y), 44);
    await button(row, "Shelve").tap();
    await row.getByText(/shelved for 240 min/).waitFor();
    await row.getByText("By ann: =fan <b>off").waitFor();
    assert.match(await banner.textContent(), /Shelved alarms: 1/);
    assert.doesNotMatch((await request(url)).body, /panel loop high/);
    assert.equal(await client.value("Winder1.Alarms.SurfaceTemperatureExceeded.SuppressedOrShelved"), true);
    await button(row, "Unshelve").tap();
    await client.write({ "Winder1.Inputs.ThermalSwitch": false });
    await banner.getByText("(cleared)").waitFor();
    await button(banner, "Acknowledge").tap();
    await banner.getByText("No active alarm").waitFor();
    await until(async () => /Acknowledged,\d+,ann,.*,'=fan <b>off/.test(await events()));
  });

  await t.test("saves a recipe, and is told what a recipe's number has really done", async () => {
    const enter = async (field, typed) => {
      await page.locator(`#value-${field}`).fill(typed);
      await page.keyboard.press("Enter");
    };
    await page.getByLabel("Name of the recipe to save").fill("12 <PET>");
    await button(page, "Save these settings").tap();
    await answers(page, "as the recipe 12 <PET>.");
    await enter("RecipeNumber", "99");
    await answers(page, "Not done. No recipe's name starts with that number.");
    await enter("NewRollDiameter", "9000");
    await answers(page, /Not done.*90 mm to 540 mm/);
    await client.write({ "Winder1.Settings.RecipeNumber": 12 });
    await client.write({ "Winder1.Settings.TensionSetpoint": 150 });
    await enter("RecipeNumber", "12");
    await answers(page, "loaded the recipe 12 <PET>");
    assert.equal(await setting("TensionSetpoint"), 155);
  });

  await t.test("loads the recipe and starts a roll, and a double tap does nothing twice", async () => {
    await client.write({ "Winder1.Settings.TensionSetpoint": 50 });
    await page.goto(url + operate);
    await page.getByLabel("Recipe", { exact: true }).selectOption("12 <PET>");
    await button(page, "Load").tap();
    await page.getByRole("dialog").getByText("from 50 N to 155 N").waitFor();
    const canTapYes = () => getComputedStyle(document.querySelector("dialog [value=yes]")).pointerEvents !== "none";
    await button(page, "Cancel").tap();
    const asked = page.evaluate(`new Promise((resolve) => new MutationObserver(() => resolve((${canTapYes})()))
      .observe(document.querySelector("dialog"), { attributeFilter: ["open"] }))`);
    await button(page, "Load").tap();
    assert.equal(await asked, false);
    await button(page, "Yes").tap();
    await answers(page, "loaded the recipe");
    assert.equal(await setting("TensionSetpoint"), 155);

    await page.locator("#NewRoll-Diameter").fill("900");
    await page.locator("#NewRoll-RollId").fill("Lot 9");
    await button(page, "Start a new roll").tap();
    await answers(page, /Not done.*90 mm to 540 mm/);
    await page.locator("#NewRoll-Diameter").fill("120,5");
    await button(page, "Start a new roll").dblclick({ delay: 60 });
    await answers(page, "new roll on Winder1. Diameter: 120.5 mm. Roll ID: Lot 9.");
    assert.deepEqual([await client.value("Winder1.RollId"), await client.value("Winder1.Outputs.Diameter")], ["Lot 9", 120.5]);
  });

  await t.test("cannot act without the page's token, as an engineer, or with the cookie of before the logout", async () => {
    const change = ["/loops/Winder1/settings/Width", { value: 700 }];
    assert.deepEqual([await post(page, ...change, false), await post(page, "/reload", {})], [400, 403]);
    const [cookies, token] = [await page.context().cookies(), await page.locator("#status").getAttribute("data-token")];
    await button(page, "Log out ann").tap();
    await page.waitForURL(`${url}/`);
    const headers = { cookie: cookies.map(({ name, value }) => `${name}=${value}`).join("; ") };
    const body = new URLSearchParams({ ...change[1], token });
    assert.equal((await fetch(url + change[0], { method: "POST", headers, body })).status, 403);
    assert.equal(await setting("Width"), 0);
  });
});

test("an engineer reloads the file and trusts a rejected certificate, until removed", async (t) => {
  const stranger = await certificate("stranger");
  mkdirSync(`${gateway.folder}/certs/rejected/certs`, { recursive: true });
  writeFileSync(`${gateway.folder}/certs/rejected/certs/stranger.der`, stranger.der);
  const old = await certificate("old", { days: -1 });
  writeFileSync(`${gateway.folder}/certs/rejected/certs/old.der`, old.der);
  gateway.configure({ web, loops: [winder, { ...winder, name: "Second" }] });
  const page = await loggedIn(t, "eve", "/connections");
  assert.match(await page.locator(`#rejected-${old.thumbprint}`).textContent(),
    /\d{4}-\d\d-\d\d to .*cannot be trusted: it is valid only from/s);
  assert.equal(await post(page, "/certificates/trust", { thumbprint: old.thumbprint }), 409);
  for (const [name, outcome] of [["Reload the configuration", "Loop Second is added."], ["Trust", "is trusted."]]) {
    await button(page, name).tap();
    await button(page, "Yes").tap();
    await answers(page, outcome);
  }
  assert.ok(existsSync(`${gateway.folder}/certs/trusted/self-only/${stranger.thumbprint}.der`));
  assert.equal((await request(`${url}/rolls.csv?loop=Second`)).status, 200);
  await until(async () => /Reload by eve.*eve asked to trust/s.test(await events()));

  await gateway.command(["user", "remove", "eve"]);
  assert.equal(await post(page, "/reload", {}), 403);
});

test("where reading needs a login too, an open page asks for one after a restart; and a key makes the pages imperial", async (t) => {
  const wall = await loggedIn(t, "olga", "/");
  gateway.configure({ web: { ...web, login: true, units: "imperial" } });
  await client.close();
  await gateway.stop();
  await dashboardOf(await gateway.start());
  await wall.getByText("Your login has ended").waitFor();
  const { status, body } = await request(url + operate, { headers: { accept: "text/html" } });
  assert.deepEqual([status, body.includes('name="password"'), body.includes("Lot 9")], [401, true, false]);
  const page = await loggedIn(t, "ann", operate);
  assert.match(await page.locator("#strip").textContent(), /4\.74 in/);
  await page.locator("#value-TensionSetpoint").fill("40");
  await page.keyboard.press("Enter");
  await answers(page, "is now 40 lbf.");
  near(await (await Client.open(t, gateway.url)).value("Winder1.Settings.TensionSetpoint"), 177.929, 1e-5);
});
