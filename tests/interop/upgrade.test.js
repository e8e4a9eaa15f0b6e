// What each format of the database has stored opens whole, whatever happens while it is migrated.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { Client, id, near, ua } from "./support/client.js";
import { Gateway, launch, launcher, openServer, until, winder } from "./support/gateway.js";
import { Mosquitto } from "./support/mosquitto.js";
import { heir, released, releasedRows, rows } from "./support/stored.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const contents = [
  "SELECT * FROM settings", "SELECT * FROM recipes", "SELECT * FROM rolls", "SELECT * FROM events", "SELECT * FROM signals",
  "SELECT loop, first, serial, last, hex(frames) FROM trends",
  "SELECT start, loop, run_time, idle_time, fault_time, length, slip_energy, energy_saved, rolls FROM utilization",
];

function assertHolds(gateway, queries) {
  for (const query of queries) {
    const [before, now] = [releasedRows(query), new Set(rows(gateway.database, query).map((row) => JSON.stringify(row)))];
    assert.ok(before.length > 0, query);
    assert.deepEqual(before.filter((row) => !now.has(JSON.stringify(row))), [], query);
  }
}

async function speeds(client, loop) {
  const speed = id(`${loop}.Inputs.LineSpeed`);
  const { historyData } = await client.session.readHistoryValue(speed, new Date(0), new Date("2100-01-01"));
  return historyData.dataValues.filter((sample) => sample.statusCode.isGood()).map((sample) => sample.value.value);
}

/** strace kills it at the nth such call on the database's log, which the migration is the first to write. */
async function killAt(gateway, call, nth) {
  const strace = spawn("strace", ["-f", "-o", "/dev/null", "-P", `${gateway.database}-wal`, "-e", `trace=${call}`,
    "-e", `inject=${call}:signal=KILL:when=${nth}`, launcher, ...launch, "run", "--config", gateway.config], { stdio: "ignore" });
  assert.equal((await once(strace, "close"))[1], "SIGKILL");
}

test("after kills in the middle of the migration, all that the first release stored is there", async (t) => {
  const broker = await Mosquitto.create(t);
  const mqtt = { host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "plant/slitter3", interval: 0 };
  const gateway = heir(t, { mqtt, server: { ...openServer, anonymous: "none" } });
  cpSync(released("users.json"), path.join(gateway.folder, "certs/users.json"));

  await killAt(gateway, "pwrite64", 5);
  assert.ok(statSync(`${gateway.database}-wal`).size > 4096, "a page of the migration is on the disk");
  assert.deepEqual(rows(gateway.database, "PRAGMA user_version"), [{ user_version: 1 }]);
  assertHolds(gateway, [...contents, "SELECT * FROM outbox", "SELECT * FROM loops"]);
  await killAt(gateway, "pwrite64", 12);

  await broker.start();
  const seen = await broker.subscribe("plant/#");
  await gateway.start();
  const login = { type: ua.UserTokenType.UserName, userName: "ann", password: "released password" };
  const client = await Client.open(t, gateway.url, {}, login);
  const values = (...names) => Promise.all(names.map((name) => client.value(`Winder1.${name}`)));
  assert.deepEqual(await values("Settings.TensionSetpoint", "Settings.Width", "RollId", "Utilization.RollCount"), [150, 800, "Lot 3", 2]);
  near(await client.value("Winder1.Outputs.Diameter"), 300);
  assert.deepEqual(await speeds(client, "Winder1"), [60, 90, 120, 0]);
  assert.match((await gateway.command(["report", "--rolls", "--csv", "--from", "2020-01-01", "--to", "2100-01-01"])).out, /Lot 1.*Lot 2/s);

  const waiting = releasedRows("SELECT json FROM outbox ORDER BY sequence").map((row) => JSON.parse(row.json));
  await until(() => seen.length > waiting.length, "the records that waited");
  assert.deepEqual(seen.slice(1, waiting.length + 1).map((message) => message.body), waiting);
  assert.deepEqual(new Set(waiting.map((record) => record.type)), new Set(["alarm", "roll", "utilization"]));

  assert.deepEqual(rows(gateway.database, "PRAGMA user_version"), [{ user_version: 3 }]);
  assertHolds(gateway, contents);
  assert.equal((await client.call("Winder1.LoadRecipe", "PET 12")).status, "Good");
  assert.deepEqual(await values("Settings.TensionSetpoint", "Settings.CoreDiameter"), [120, 90]);
});

test("a renamed loop is warned of, and with its formerName takes over state and history", async (t) => {
  const gateway = heir(t, { loops: [{ ...winder, name: "Rewinder" }] });
  const { code, error } = await gateway.command(["validate"]);
  assert.equal(code, 0);
  assert.match(error, /no stored state for Rewinder.*state of Winder1 belongs to no loop/s);

  gateway.configure({ loops: [{ ...winder, name: "Rewinder", formerName: "Winder1" }] });
  const client = await Client.open(t, (await gateway.start()).url);
  assert.deepEqual([await client.value("Rewinder.Settings.TensionSetpoint"), await client.value("Rewinder.RollId")], [150, "Lot 3"]);
  await until(async () => (await speeds(client, "Rewinder").catch(() => [])).join() === "60,90,120,0", "the former trends");
  assert.doesNotMatch(gateway.log, /stored state/);
});

// Never write the file anew. Winder1 ran Lot 4 at 60 and then at 61 m/min, at 300 mm and 150 N, with one recording, and was killed.
test("a database of format 2 opens whole, with what a kill left in the loop's row", async (t) => {
  const gateway = new Gateway({ web: { port: await freePort() } }).inherit(released("format-2.db"));
  t.after(() => gateway.dispose());
  const client = await Client.open(t, (await gateway.start()).url);
  const values = (...names) => Promise.all(names.map((name) => client.value(`Winder1.${name}`)));
  assert.deepEqual(await values("Settings.TensionSetpoint", "RollId"), [150, "Lot 4"]);
  near(await client.value("Winder1.Outputs.Diameter"), 300);
  assert.deepEqual(await speeds(client, "Winder1"), [60, 61]);
  await client.call("Winder1.LoadRecipe", "7 PET");
  assert.deepEqual(await values("Settings.TensionSetpoint", "Settings.TargetLength"), [120, 5000]);
  const { body } = await request(`${await dashboardOf(gateway)}/loops/Winder1/recordings/latest.csv`);
  assert.match(body, /^Time,LineSpeed,ReelSpeed,Run,TensionSetpoint,.*\n[\d.]+,60,63.66,1,150,[^\n]*\n$/s);
  const replay = await gateway.command(["replay", "--loop", "Winder1", "-"], body);
  assert.equal(replay.out.split("\n").length, body.split("\n").length, replay.error);
  near(Number(replay.out.trim().split("\n").at(-1).split(",")[1]), 300);
  const history = await request(`${await dashboardOf(gateway)}/alarms?lang=de`);
  assert.ok(history.body.includes("TensionSetpoint was changed from 120 N to 150 N by anonymous."), "a stored event keeps its text");
});

// Never write these files anew. They are from the second release's demo, with feedback. Winder1 wound W-0001 to 103.6 m, and started
// Lot 7 on that roll. Its recipe has 160 N. The CSV file is the start of its recording, as that release exported it.
test("a database of format 2 keeps its rolls, recipes and identified values, and its recording replays", async (t) => {
  const gateway = new Gateway().inherit(released("format-2-demo.db"));
  t.after(() => gateway.dispose());
  const file = readFileSync(released("format-2-demo.yaml"), "utf8");
  writeFileSync(gateway.config, `${file}server: ${JSON.stringify(openServer)}\nweb: { port: ${await freePort()} }\n`);
  const client = await Client.open(t, (await gateway.start()).url);
  const url = await dashboardOf(gateway);
  assert.deepEqual([await client.value("Unwinder1.RollId"), await client.value("Winder1.RollId")], ["U-0001", "Lot 7"]);
  near(await client.value("Winder1.Outputs.Diameter"), 228.9);
  near(await client.value("Winder1.Learnt.FrictionTorque"), 0.3016082, 1e-4);
  const [roll] = JSON.parse((await request(`${url}/api/rolls?id=W-0001`)).body);
  near(roll.length, 103.6, 1e-3);
  assert.match((await request(url + roll.certificate)).body, /W-0001/);
  await client.write({ "Winder1.Settings.TensionSetpoint": 100 });
  await client.call("Winder1.LoadRecipe", "9 Paper");
  assert.equal(await client.value("Winder1.Settings.TensionSetpoint"), 160);

  const column = (csv, name) => {
    const [names, ...lines] = csv.trim().split(/\r?\n/).map((line) => line.split(","));
    return lines.map((cells) => Number(cells[names.indexOf(name)]));
  };
  const exported = readFileSync(released("format-2-recording.csv"), "utf8");
  const stored = (await request(`${url}/loops/Winder1/recordings/latest.csv`)).body;
  assert.equal(column(stored, "Time").length, 3501);
  assert.deepEqual(column(stored, "SetCurrent").slice(0, 200), column(exported, "SetCurrent"));
  for (const trace of [exported, stored]) {
    const { out } = await gateway.command(["replay", "--loop", "Winder1", "-"], trace);
    // The recorded load cell cannot respond to this release's feedback, so the current is compared only at the start.
    near(column(out, "SetCurrent")[50], column(trace, "SetCurrent")[50], 0.02);
    for (const name of ["Diameter", "TargetTension"]) near(column(out, name).at(-1), column(trace, name).at(-1));
  }

  await gateway.stop();
  const identified = "SELECT name, key, value FROM loops, json_each(state) WHERE key GLOB 'model.[0-9]' ORDER BY name, key";
  assert.deepEqual(rows(gateway.database, identified), releasedRows(identified, "format-2-demo.db"));
});

// Never write the file anew. A simulated rewinder wound Lot 5 in the job Order 1, with a defect at 30 m and a step from 180 to 150 N.
// It was copied at 11 m of Lot 6 and Order 2, after a defect at 6 m. Winder1 was once named Old, and once too hot.
test("a database of format 3 opens whole, goes on with its job and its roll, and shows its events from their codes", async (t) => {
  const file = JSON.parse(readFileSync(released("format-3.json"), "utf8"));
  const gateway = new Gateway({ ...file, web: { port: await freePort(), units: "imperial" } }).inherit(released("format-3.db"));
  t.after(() => gateway.dispose());
  const client = await Client.open(t, (await gateway.start()).url);
  const url = await dashboardOf(gateway);
  const body = async (route) => (await request(url + route)).body;
  const json = async (route) => JSON.parse(await body(route));
  assert.deepEqual([await client.value("Winder1.Settings.TensionSetpoint"), await client.value("Winder1.RollId")], [150, "Lot 6"]);
  near(await client.value("Winder1.Outputs.Diameter"), 115.8);
  const gains = await Promise.all(["", "Configured"].map((part) => client.value(`Unwind.Learnt.TorqueGain${part}`)));
  assert.ok(Math.abs(gains[0] / gains[1] - 1) > 0.005, "the identified gain is in use");
  assert.ok((await speeds(client, "Rewinder")).some((speed) => Math.abs(speed - 120) < 15));
  assert.match(await body("/loops/Winder1/recordings/latest.csv"), /^Time,.*MeasuredTension.*(\r\n.+){1000}/);
  assert.match(await body("/alarms?lang=de"), /id="present".*Die Oberfläche hat 248 °F.*id="history".*von 40,47 lbf auf 33,72 lbf/s);

  await client.call("Rewinder.EndJob");
  await client.call("Winder1.NewRoll", 0, "");
  const jobs = await json("/api/jobs?id=Order");
  assert.deepEqual(jobs.map((job) => [job.id, job.product, Math.round(job.length), job.rollsOut]).sort(),
    [["Order 1", "12 PET", 70, 1], ["Order 2", "12 PET", 11, 1]]);
  for (const [lot, job, defectAt] of [["Lot 5", "Order 1", 30], ["Lot 6", "Order 2", 6]]) {
    const { roll, marks, steps } = await json(`${(await json(`/api/rolls?id=${lot}`))[0].certificate}.json`);
    assert.deepEqual([roll.job, roll.sources[0].id], [job, "U-0001"]);
    assert.deepEqual([marks[0].kind, Math.round(marks[0].startFromCore)], ["defect", defectAt]);
    near(Math.max(...steps.map((step) => step.max)), roll.tensionMax, 1e-4);
  }

  for (const [method, name] of [["Winder1.LoadRecipe", "7 PET"], ["Rewinder.LoadProduct", "12 PET"]]) {
    await client.write({ "Winder1.Settings.TensionSetpoint": 100 });
    await client.call(method, name);
    assert.equal(await client.value("Winder1.Settings.TensionSetpoint"), 180);
  }

  await gateway.stop();
  const identified = "SELECT key, value FROM loops, json_each(state) WHERE name = 'Unwind' AND key GLOB 'model.[0-9]' ORDER BY key";
  assert.deepEqual(rows(gateway.database, identified), releasedRows(identified, "format-3.db"));
});
