// A PLC runs the shipped function block while the gateway is killed and started again.
import assert from "node:assert/strict";
import { test } from "node:test";
import { BlockPlc } from "./support/block-plc.js";
import { Client, near } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";

test("the line runs on through a kill, and the gateway takes over with the missed web", async (t) => {
  const plc = await new BlockPlc().start();
  const { block, roll } = plc;
  const loop = { ...winder, inputTimeout: 2000, material: { thickness: 500 } };
  const gateway = new Gateway({ loops: [loop], links: [{ name: "Plc", ...plc.peer.link, blocks: { Winder1: "holding:0" } }] });
  t.after(() => gateway.dispose().then(() => plc.stop()));

  let client = await Client.open(t, (await gateway.start()).url);
  await until(() => block.LineMayStart && block.Data.FallbackGrowth > 0 && block.Data.StatusWord & 1);
  const uncounted = roll.length - await client.value("Winder1.Outputs.Length");
  // The answer to a setting comes once the state is stored.
  await client.write({ "Winder1.Settings.Width": 800 });
  await client.close();
  const before = { diameter: roll.diameter, current: block.CoilCurrent };
  await gateway.stop("SIGKILL");
  await until(() => block.RidingThrough && roll.diameter > 1.06 * before.diameter);

  let [worstSlip, hasStopped, found, own] = [0, false];
  plc.watch = () => {
    worstSlip = Math.max(worstSlip, Math.abs(block.MotorSpeed - block.Data.ReelSpeed - winder.drive.slip));
    hasStopped ||= Boolean(block.StopRequest);
    own = block.RidingThrough ? block.CoilCurrent : own;
    found ??= block.Data.Valid && !block.RidingThrough ? [block.Data.Diameter, roll.diameter, block.Data.SetCurrent, own] : undefined;
  };
  assert.ok(block.CoilCurrent > 1.03 * before.current, "the current has followed the roll");
  client = await Client.open(t, (await gateway.start()).url);
  await until(() => found && block.LineMayStart);

  near(found[0], found[1], 0.02);
  near(found[2], found[3], 0.03);
  assert.ok(worstSlip < 5 && !hasStopped, `the slip was off by ${worstSlip} r/min`);
  near(await client.value("Winder1.Outputs.Length") + uncounted, roll.length, 0.1);
});
