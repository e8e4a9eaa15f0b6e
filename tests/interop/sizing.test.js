// The methods that only compute, and the catalogue. Expected figures are closed forms or the makers' printed ones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { connected, near } from "./support/client.js";
import { winder } from "./support/gateway.js";

const curved = { ...winder, name: "Geared", gearRatio: 2, device: { model: "ZKB-5BN", torqueCurve: [[0, 0], [2, 50]] } };
const { client } = await connected(test, { loops: [winder, curved] });
const duty = [180, 180, 90, 540, 120, 120, 1, 15, 0, 30];

test("a loop's ComputeExcitation goes through the gear ratio and the curve", async () => {
  const { status, outputs: [torque, current, voltage, inRange] } = await client.call("Geared.ComputeExcitation", 200, 500);
  assert.equal(status, "Good");
  near(torque, 200 * 0.25 / 2);
  near(current, 1);
  near(voltage, 24 / 2.15, 0.03);
  assert.equal(inRange, true);
  assert.deepEqual((await client.call("Geared.ComputeExcitation", -1, NaN)).inputs, ["BadOutOfRange", "BadOutOfRange"]);
});

test("Sizing.ComputeExcitation gives the printed 0.96 A for 25 N·m on a ZKB-2.5XN", async () => {
  near((await client.call("Sizing.ComputeExcitation", "zkb-2.5xn", 25)).outputs[0], 0.96);
  const unknown = await client.call("Sizing.ComputeExcitation", "ZKB-7QQ", 25);
  assert.deepEqual([unknown.status, unknown.inputs], ["BadInvalidArgument", ["BadOutOfRange", "Good"]]);
});

test("both CheckSelection methods give the figures of the constant-slip example", async () => {
  const general = await client.call("Sizing.CheckSelection", "ZKB-5BN", "winder", "natural", ...duty);
  const own = await client.call("Winder1.CheckSelection", 180, 180, 120, 120);
  for (const { outputs: [verdict, ...figures] } of [general, own]) {
    assert.notEqual(verdict, "Fail");
    [8.1, 48.6, 70.7, 424, 76, 260].forEach((expected, i) => near(figures[i], expected, 0.03));
  }
});

test("the same duty at a fixed input speed fails on heat, and says so", async () => {
  const { outputs } = await client.call("Sizing.CheckSelection", "ZKB-5BN", "fixedSpeedWinder", "natural", ...duty);
  assert.equal(outputs[0], "Fail");
  near(outputs[5], 1880);
  assert.match(outputs[7], /heat/i);
});

test("each bad argument is marked at its place", async () => {
  for (const [place, value] of ["", "sideways", "ice", NaN, -1, 0, NaN, -5, NaN, 0, -1, 150, NaN].entries()) {
    const inputs = ["ZKB-5BN", "winder", "natural", ...duty].with(place, value);
    const result = await client.call("Sizing.CheckSelection", ...inputs);
    assert.deepEqual([result.status, result.inputs[place]], ["BadInvalidArgument", "BadOutOfRange"], `argument ${place}`);
  }
  assert.equal((await client.call("Winder1.CheckSelection", 200, 100, 10, 20)).status, "BadInvalidArgument");
});

test("Recommend names a model that then does not fail its own check", async () => {
  const { outputs: [, model, cooling, ratio] } = await client.call("Sizing.Recommend", "winder", "", ...duty.with(6, 0));
  assert.notEqual((await client.call("Sizing.CheckSelection", model, "winder", cooling, ...duty.with(6, ratio))).outputs[0], "Fail");
  const none = await client.call("Sizing.Recommend", "fixedSpeedWinder", "natural", 5e4, 5e4, ...duty.slice(2));
  assert.deepEqual(none.outputs.slice(0, 2), ["Fail", ""]);
});

test("CheckOnOffDuty gives J·ω²/2 for each start, and fails a load that can never start", async () => {
  const { outputs } = await client.call("Sizing.CheckOnOffDuty", "ZKB-20BN", "start", 600, 20, 0, 10, 0.5);
  near(outputs[3], 20 * (600 * Math.PI / 30) ** 2 / 2, 0.02);
  near(outputs[4], outputs[3] / 120);
  const stuck = await client.call("Sizing.CheckOnOffDuty", "ZKB-5BN", "start", 600, 1, 500, 0, 0);
  assert.equal(stuck.outputs[0], "Fail");
  assert.ok(stuck.outputs[2] >= 0);
});

test("SelectMotor gives a motor that carries the torque within its speed", async () => {
  const { outputs: [verdict, power, ratio, load, , fastest] } = await client.call("Sizing.SelectMotor", 48.6, 86, 440, 1800, 60);
  assert.equal(verdict, "Pass");
  near(fastest, 440 * ratio);
  near(load, 100 * (48.6 / ratio) * (1800 * Math.PI / 30) / (power * 1000));
});

test("the catalogue shows each value with where it comes from", async () => {
  assert.equal(await client.value("Catalog.ZKB-2.5XN.RatedTorque"), 25);
  assert.equal(await client.value("Catalog.ZKB-5BN.RatedCurrent"), 2.15);
  assert.equal(await client.value("Catalog.ZKB-5BN.RatedCurrent.Provenance"), "Published");
  assert.equal(await client.value("Catalog.ZKB-5BN.ThermalTimeConstantNatural.Provenance"), "Estimated");
  assert.ok((await client.value("Winder1.Estimates")).some((estimate) => estimate.startsWith("torqueCurve")));
});
