// demo --config on a file that names a link, a broker, a Modbus server and folders, with the instructor's page in a browser.
import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { test } from "node:test";
import { browserFor } from "./support/browser.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { dashboardOf, freePort, request } from "./support/web.js";

// It stands for the PLC and the broker. The file's Modbus server has its port too, so that one could not start.
let connections = 0;
const plant = createServer((socket) => socket.destroy(void connections++)).listen(0, "127.0.0.1");
await once(plant, "listening");
const { port } = plant.address();
const file = {
  server: { port: 0 },
  web: { port: await freePort(), login: true },
  log: { directory: "logs" },
  loops: [{ ...winder, title: "<b>Slitter</b>", tension: { setpoint: 180, feedback: true } }],
  links: [{ name: "Plc", protocol: "modbus", endpoint: `127.0.0.1:${port}`, read: { "Winder1.Inputs.Run": "coil:0" } }],
  mqtt: { host: "127.0.0.1", port, tls: false, topicPrefix: "plant" },
  modbusServer: { host: "127.0.0.1", port, loops: ["Winder1"] },
};
const gateway = new Gateway(file);
test.after(() => Promise.all([gateway.dispose(), once(plant.close(), "close")]));
mkdirSync(path.dirname(gateway.database));
writeFileSync(gateway.database, "the plant's own data");
const url = await dashboardOf(await gateway.start(["demo", "--config", gateway.config]));
const visit = await browserFor(test);

test("every page says that it is a simulation", async () => {
  for (const address of ["/", "/alarms", "/rolls", "/sizing", "/login", "/loops/Winder1/operate", "/instructor", "/nowhere"]) {
    assert.match((await request(url + address)).body, /<title>Simulation · .*This is not a real machine/s, address);
  }
});

test("the instructor sets the speed, plays and clears a fault, and changes the roll", async (t) => {
  const page = await visit(t, `${url}/instructor`);
  const number = async (selector) => parseFloat(await page.locator(`${selector} b`).textContent());
  const [speed, truth] = ["[data-value=LineSpeed]", "[data-value=TrueTension]"];
  const cell = "[data-signal='Inputs.MeasuredTension']";
  const press = async (name, answer) => {
    await page.getByRole("button", { name, exact: true }).click();
    await page.locator("#answer", { hasText: answer }).waitFor();
  };
  await page.getByLabel("Requested speed").fill("3000");
  await press("Set", "must be from 0 m/min to 2500 m/min");
  await page.getByLabel("Requested speed").fill("30");
  await press("Set", "<b>Slitter</b>: a speed of 30 m/min");
  await until(async () => await number(speed) === 30 && Math.abs(await number(truth) - 180) < 10);

  await page.getByLabel("Fault").selectOption({ label: "The load cell reads half" });
  await press("Play", "is played");
  await until(async () => await number(cell) < 0.6 * await number(truth));
  await press("Clear", "is cleared");
  await until(async () => await number(cell) > 0.9 * await number(truth));

  await press("Stop the line", "the stop is requested");
  await press("Change the roll", "the roll change is requested");
  await until(async () => (await request(`${url}/api/loops`)).body.includes("W-0002"));
  assert.equal(await number(speed), 0);
});

test("a reload opens no link, and the file's folders stay as they were", async () => {
  gateway.configure({ ...file, loops: [{ ...file.loops[0], tension: { setpoint: 150, feedback: true } }] });
  gateway.process.kill("SIGHUP");
  await gateway.logs(/Loop Winder1 is changed/);
  assert.doesNotMatch(gateway.log, /Link Plc|Exception/);

  assert.equal(await gateway.stop("SIGINT"), 0);
  assert.equal(connections, 0);
  assert.deepEqual(readdirSync(gateway.folder, { recursive: true }).sort(), ["data", "data/gateway.db", "gateway.yaml"]);
  assert.equal(readFileSync(gateway.database, "utf8"), "the plant's own data");
});
