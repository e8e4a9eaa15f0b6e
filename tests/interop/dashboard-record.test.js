// "Why did the web break at 03:12?": from an alarm's row to its chart, and through replay to the same alarm.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { browserFor } from "./support/browser.js";
import { connected } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const { gateway, client } = await connected(test, { web: { port: await freePort() }, report: { timeZone: "UTC" } });
const url = await dashboardOf(gateway);
const visit = await browserFor(test);
const WebBreak = "Winder1.Alarms.WebBreak.ActiveState.Id";

function table(csv) {
  const [names, ...rows] = csv.replace("\uFEFF", "").trim().split(/\r?\n/).map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]])));
}

/** Plays the PLC of a 300 mm roll at 120 m/min, until the condition holds. */
function run(reelSpeed, isOver) {
  let cycle = 0;
  return until(async () => {
    await client.write({
      "Winder1.Inputs.Run": true, "Winder1.Inputs.LineSpeed": 120 + 0.01 * (cycle % 3),
      "Winder1.Inputs.ReelSpeed": reelSpeed + 0.01 * (cycle++ % 5), "Winder1.Inputs.AdjacentTension": 10,
    });
    return isOver();
  }, `${isOver}`);
}

assert.equal((await request(`${url}/loops/Winder1/recordings/latest.csv`)).status, 404);
await client.call("Winder1.NewRoll", 300, "Lot 1");
await run(127.3, async () => await client.value("Winder1.Outputs.Length") > 6);
// With no web to hold it back, the reel runs up to the clutch's input speed.
await run(127.3 + winder.drive.slip, () => client.value(WebBreak));

test("an alarm's row opens its recording, and the CSV runs through replay to the same alarm", async (t) => {
  const page = await visit(t, `${url}/alarms`);
  await page.locator("#history tr", { hasText: /Web break\s*Raised/ }).getByRole("link", { name: "Recording" }).click();
  await page.locator(".chart", { hasText: "Reel speed" }).waitFor();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download CSV" }).click()]);
  const file = await download.path();
  const recorded = table(readFileSync(file, "utf8"));
  const cause = recorded.find((row) => Number(row.AlarmWord) & (1 << 8));
  assert.ok(recorded.at(-1).Time - cause.Time >= 4.9, "the 5 s that follow");
  assert.deepEqual([recorded.at(-1).AdjacentTension, recorded.at(-1).Run], ["10", "1"]);

  const replayed = table((await gateway.command(["replay", "--loop", "Winder1", file])).out);
  assert.equal(replayed.length, recorded.length);
  const again = replayed.find((row) => row.Alarms.includes("WebBreak"));
  assert.ok(Math.abs(again.Time - cause.Time) < 0.2, `raised at ${cause.Time} s, and in the replay at ${again.Time} s`);
  assert.equal((await request(`${url}/loops/Winder1/recordings/latest.csv`)).body, readFileSync(file, "utf8"));
});

test("a replay starts from the recorded state, and knows when the PLC was silent", async (t) => {
  const other = new Gateway({ loops: [{ ...winder, inputTimeout: 60000 }] });
  t.after(() => other.dispose());
  const rows = Array.from({ length: 80 }, (_, i) => `${i},60,1,${i < 5 ? 1 : 0},${i === 0 ? "diameter=0.412" : ""}`);
  const trace = ["Time,LineSpeed,Run,SignOfLife,RetainedState", ...rows].join("\n");
  const replayed = table((await other.command(["replay", "--loop", "Winder1", "-"], trace)).out);
  assert.deepEqual([replayed[0].Diameter, replayed.find((row) => row.Alarms.includes("InputLost")).Time], ["412", "65"]);
});

test("a trend keeps a spike between two samples, and is found and saved by its time", async (t) => {
  for (const speed of [333, 120]) {
    await client.write({ "Winder1.Inputs.LineSpeed": speed });
    const scan = await client.value("Winder1.Outputs.ScanCount");
    await until(async () => await client.value("Winder1.Outputs.ScanCount") > scan + 1);
  }
  await until(async () => table((await request(`${url}/loops/Winder1/trends.csv`)).body).some((row) => row["LineSpeed (m/min)"] === "333"));

  const page = await visit(t, `${url}/loops/Winder1`);
  await page.getByLabel("Around").fill("2025-03-10T03:12");
  await page.locator("#trends").getByRole("button", { name: "Show" }).click();
  await page.getByText("Until 2025-03-10 03:14:30").waitFor();
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "Download CSV" }).click()]);
  assert.equal(table(readFileSync(await download.path(), "utf8"))[0].Time, "2025-03-10T03:09:30.000+00:00");

  await page.goto(`${url}/alarms`);
  await page.getByLabel("History up to").fill("2025-03-10T03:12");
  await page.getByRole("button", { name: "Show" }).click();
  await page.getByText("Nothing is stored.").waitFor();
  assert.match((await request(`${url}/events.csv?loop=Winder1`)).body, /,Winder1,WebBreak,Raised,/);
});
