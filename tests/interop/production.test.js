// A job on a rewinder, from its start to the broker, the reports, the API and a printed certificate. node-opcua plays the PLC.
import assert from "node:assert/strict";
import { test } from "node:test";
import { browserFor, cutOff } from "./support/browser.js";
import { connected, near } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { Mosquitto } from "./support/mosquitto.js";
import { rows } from "./support/stored.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const broker = await Mosquitto.create(test);
await broker.start();
const published = await broker.subscribe("plant/+/job");
const unwinder = { ...winder, name: "Unwind", kind: "unwinder", device: { model: "ZKB-5XN" }, drive: undefined };
const { gateway, client } = await connected(test, {
  web: { port: await freePort() },
  loops: [unwinder, { ...winder, name: "Rewind", tension: { setpoint: 114 } }],
  lines: [{ name: "Rewinder", loops: ["Unwind", "Rewind"] }],
  mqtt: { host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "plant", interval: 0 },
});
await gateway.command(["user", "add", "ann", "--role", "operator"], "a long pass phrase\n");
const url = await dashboardOf(gateway);
const page = await (await browserFor(test))(test, `${url}/login`);
const json = async (path) => JSON.parse((await request(url + path)).body);
const [jobId, rollId] = ['=1+1,"<img src=x>" 100%_ 工单', '@<script>"&?#/'].map((id) => id.padEnd(128, "W"));

/** Writes the values, and lets so many metres pass. Returns the length at which they were written. */
async function wind(metres, values = {}) {
  await client.write(values);
  const start = await client.value("Rewind.Outputs.Length");
  await until(async () => await client.value("Rewind.Outputs.Length") >= start + metres);
  return start;
}

/** Follows the Link headers. */
async function pages(path) {
  const { headers, body } = await request(url + path);
  const next = headers.link?.match(/^<(\/api\/[^>]+)>; rel="next"$/)[1];
  return [JSON.parse(body), ...(next ? await pages(next) : [])];
}

let dipAt;
test("a job that the dashboard starts and a method ends reaches the broker and the report", async () => {
  await page.getByLabel("Name").fill("ann");
  await page.getByLabel("Password").fill("a long pass phrase");
  await Promise.all([page.waitForURL(`${url}/`), page.keyboard.press("Enter")]);
  await client.call("Rewinder.SaveProduct", "12 PET");
  await client.call("Rewind.NewRoll", 0, rollId);
  await client.write({ "Rewinder.Inputs.LineSpeed": 0, "Rewinder.Inputs.Run": true, "Rewind.Inputs.MeasuredTension": 114 });
  await page.goto(`${url}/lines/Rewinder/job`);
  await page.getByLabel("Job ID").fill(jobId);
  await page.getByLabel("Product").selectOption("12 PET");
  await page.getByRole("button", { name: "Start job" }).click();
  await page.locator("h2", { hasText: jobId }).waitFor();
  assert.equal(await client.value("Rewinder.JobId"), jobId);
  await until(async () => await client.value("Rewind.Outputs.TargetTension") > 113.9);

  await wind(5, { "Rewinder.Inputs.LineSpeed": 300 });
  dipAt = await wind(3, { "Rewind.Inputs.MeasuredTension": 30 });
  await wind(3, { "Rewind.Inputs.MeasuredTension": 114 });
  for (let parent = 1; parent <= 8; parent++) {
    await client.call("Unwind.NewRoll", 0, `Parent ${parent} ${"W".repeat(100)}`);
    for (const isOn of [true, false, true, false, true, false]) await wind(0.25, { "Rewinder.Inputs.DefectMark": isOn });
  }
  await client.write({ "Rewinder.Inputs.LineSpeed": 0, "Rewinder.Inputs.FastStop": true });
  await until(async () => await client.value("Rewinder.Outputs.State") !== 3);
  const length = await client.value("Rewind.Outputs.Length");
  assert.equal((await client.call("Rewinder.EndJob")).status, "Good");
  assert.equal((await client.call("Rewinder.EndJob")).status, "BadInvalidState");
  await client.call("Rewind.NewRoll", 0, "");

  const [{ body: { job } }] = await until(() => published.length > 0 && published);
  assert.deepEqual([job.id, job.product, job.rollsIn, job.rollsOut, job.stops[0].cause], [jobId, "12 PET", 9, 1, "FastStop"]);
  near(job.length, length, 0.01);
  assert.deepEqual(await json("/api/jobs?loop=rewinder"), [{ line: "Rewinder", ...job }]);
  assert.ok((await gateway.command(["report", "--jobs", "--csv"])).out.includes(`Rewinder,"'${jobId.replaceAll('"', '""')}",12 PET,`));
});

test("a roll is found by its id, and its certificate is a page of one A4 sheet, JSON and CSV", async () => {
  await page.goto(`${url}/jobs`);
  await page.getByRole("link", { name: jobId }).click();
  await page.getByRole("link", { name: "Rolls", exact: true }).last().click();
  await page.getByLabel("Roll ID").fill('<SCRIPT>"&');
  await page.keyboard.press("Enter");
  await page.waitForURL(/id=%3C/);
  assert.equal(await page.locator("tbody tr").count(), 1);
  await page.getByRole("link", { name: rollId }).click();
  await page.getByText("The tension was measured.").waitFor();
  assert.equal(await page.locator("main :is(img, script)").count(), 0);

  const address = new URL(page.url()).pathname;
  const { roll, marks, steps } = await json(`${address}.json`);
  const dip = marks.find((mark) => mark.kind === "tensionLow");
  assert.deepEqual([roll.id, roll.job], [rollId, jobId]);
  assert.deepEqual([roll.tensionMin, dip.tension, Math.min(...steps.map((step) => step.min))], [30, 30, 30]);
  assert.ok(dip.startFromCore <= dipAt + 0.1 && dip.endFromCore >= dipAt + 2.9);
  near(dip.startFromCore + dip.startFromOutside, roll.length, 0.001);
  assert.deepEqual(["defect", "splice"].map((kind) => marks.filter((mark) => mark.kind === kind).length), [24, 8]);
  assert.match((await request(`${url}${address}.csv`)).body, /\r\nRewind,"'@<script>""&\?#\/W+",tensionLow,[\d.,]+,30\.00,,,114\.00,/);
  assert.deepEqual(JSON.parse((await gateway.command(["report", "--rolls", "--id", "<script>", "--json"])).out), [roll]);

  const trend = await page.getByRole("link", { name: "Trends" }).getAttribute("href");
  assert.equal((await request(url + trend)).status, 200);
  for (const language of ["de", "ja", "en"]) {
    await page.goto(`${url}${address}?lang=${language}`);
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    assert.match(pdf, /\/MediaBox \[0 0 59[45][\d.]* 84[12]/);
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);
  }

  await page.setViewportSize({ width: 360, height: 640 });
  for (const path of [address, "/lines/Rewinder/job"]) {
    await page.goto(url + path);
    assert.deepEqual(await cutOff(page), []);
  }
});

test("pages lose and repeat no record, also of many with the same time", async () => {
  rows(gateway.database, `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 150)
    INSERT INTO rolls (time, source, event) SELECT time - 30 * 864000000000, source, json_set(event, '$.roll.id', 'Old ' || i)
    FROM n, rolls WHERE sequence = 1`);
  const found = await pages("/api/rolls?id=old&limit=70");
  assert.deepEqual(found.map((each) => each.length), [70, 70, 10]);
  assert.equal(new Set(found.flat().map((roll) => roll.id)).size, 150);
  await page.goto(`${url}/rolls?id=old&lang=en`);
  await page.getByRole("link", { name: "Older" }).click();
  await page.getByRole("link", { name: "Newest" }).waitFor();
  assert.equal(await page.locator("tbody tr").count(), 50);

  const end = new Date().toISOString();
  assert.deepEqual((await pages(`/api/events?to=${end}&limit=7`)).flat(), await json(`/api/events?to=${end}`));
  const hours = "/api/utilization?by=hour&from=2025-03-01&to=2025-03-01";
  assert.equal((await json(hours)).length, 48);
  assert.match((await request(url + hours.replace("/api", ""))).body, /class="total".*?Total.*?Unwind.*?24 h 0 min/s);
  assert.deepEqual((await pages(`${hours}&limit=7`)).flat(), await json(hours));
});

test("a bad request names its cause", async () => {
  const causes = {
    "rolls?limit=5001": /1 to 5000/, "jobs?loop=Rewind": /no line/, "events?cursor=9": /start of a page/, "utilization?by=x": /hour/,
  };
  for (const [path, cause] of Object.entries(causes)) {
    const { status, body } = await request(`${url}/api/${path}`);
    assert.equal(status, 400);
    assert.match(JSON.parse(body).error, cause);
  }
  assert.equal((await request(`${url}/rolls/Rewind/20200101T000000.000Z.json`)).status, 404);
});

test("the OpenAPI document names every field that is sent", async () => {
  const api = await json("/api/openapi.json");
  const resolve = (part) => part.$ref?.split("/").slice(1).reduce((node, key) => node[key], api) ?? part;
  for (const [path, { get }] of Object.entries(api.paths).filter(([name]) => name.startsWith("/api/"))) {
    const schema = resolve(get.responses[200].content["application/json"].schema.items);
    const sent = await json(path);
    assert.ok(sent.length > 0, path);
    for (const row of sent) {
      const { properties } = schema.anyOf?.find((kind) => kind.properties.type.const === row.type) ?? schema;
      assert.deepEqual(Object.keys(row).filter((field) => !(field in properties)), [], path);
    }
  }
});
