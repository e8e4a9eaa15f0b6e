// The manual's function block changes rolls on a live gateway.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Client, connected, near } from "./support/client.js";
import { until, winder } from "./support/gateway.js";
import { TurretPlc, coater } from "./support/turret-plc.js";

const file = {
  loops: ["A", "B"].map((name) => ({ ...winder, name })),
  lines: [coater],
};
const started = await connected(test, file);
const { gateway } = started;
let { client } = started;
const plc = new TurretPlc();
const { tags } = plc;

/** Plays the PLC and the machine until a value fits. */
const running = (name, fits) => until(async () => {
  await plc.cycle(client);
  return fits(await client.value(name));
}, name);

test("the empty core is brought up to speed, and a change that is given up stops it", async () => {
  await client.call("A.NewRoll", 400, "A-1");
  await running("Coater.Outputs.State", (state) => state === 3);
  tags.ChangeWanted = 1;
  await running("Turret.Outputs.Phase", (phase) => phase === 2);
  near(await client.value("B.Outputs.InverterSpeed"), 1.01 * 120 / (Math.PI * 0.09), 0.01);
  assert.equal(await client.value("B.Outputs.Length"), 0);

  tags.Abort = 1;
  await running("Turret.Outputs.Phase", (phase) => phase === 0);
  assert.equal(await client.value("B.Outputs.InverterSpeed"), 0);
  Object.assign(tags, { Abort: 0, ChangeWanted: 0 });
  tags.call();
});

test("the cut hands the web over, and finishes the old roll", async () => {
  Object.assign(tags, { ChangeWanted: 1, CutWanted: 1 });
  await running("Turret.Outputs.ActiveReel", (reel) => reel === 1);
  await running("Turret.Outputs.Phase", (phase) => phase === 0);

  assert.deepEqual([tags.Prepare, tags.Cut, tags.FireKnife], [0, 0, 0]);
  assert.deepEqual([await client.value("A.Outputs.State"), await client.value("B.Outputs.State")], [1, 3]);
  assert.deepEqual([await client.value("A.Utilization.RollCount"), await client.value("Coater.Outputs.AlarmWord")], [1, 0]);
  await gateway.logs(/gave the command “Cut” to Turret/);
});

test("the active reel outlives a reload and a crash", async (context) => {
  gateway.configure({ ...file, lines: [{ ...file.lines[0], title: "Coater 1" }] });
  assert.equal((await gateway.command(["reload"])).code, 0);
  assert.equal(await client.value("Turret.Outputs.ActiveReel"), 1);

  await client.close();
  await gateway.stop("SIGKILL");
  await gateway.start();
  client = await Client.connect(gateway.url);
  context.after(() => client.close());
  await running("B.Outputs.State", (state) => state === 3);
  assert.deepEqual([await client.value("Turret.Outputs.ActiveReel"), await client.value("A.Outputs.State")], [1, 1]);
});
