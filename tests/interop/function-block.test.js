// The shipped function blocks on a simulated clock, after the gateway has failed. ride-through.test.js runs them with a live gateway.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { compile, shipped } from "./support/structured-text.js";

const [running, braking, released] = [[1.5, 440], [1.5, 0], [0, 0]];

/** A running station. The result changes its inputs, lets seconds pass, and gives the coil current and the motor speed. */
function station(more = {}) {
  let now = 0;
  const block = compile(shipped, () => now)("TensionStation");
  Object.assign(block, { TensionOn: 1, Valid: 1, SetCurrent: 1.5, InverterSpeed: 440, counts: 1, ramp: 0, ...more });
  const after = (seconds, changes) => {
    Object.assign(block, changes);
    for (const end = now + 1000 * seconds; now < end; now += 20) {
      block.call({ ScanCount: block.ScanCount + block.counts, LineSpeed: block.LineSpeed + 60 * block.ramp * 0.02 });
    }
    return [block.CoilCurrent, block.MotorSpeed];
  };
  assert.deepEqual(after(2), running);
  return Object.assign(after, { block });
}

const failures = { "a dead gateway": { counts: 0 }, "Valid false": { Valid: 0 } };
Object.entries(failures).forEach(([name, failure]) => describe(`with ${name} and no Fallback values, the function block`, () => {
  test("holds the setpoints of a running line, but for a minute at most", () => {
    const after = station();
    assert.deepEqual([after(59, failure), after(2), after(5)], [running, braking, released]);
  });

  test("releases drive and coil when TensionOn goes off, until the gateway is back", () => {
    const after = station();
    after(1, failure);
    assert.deepEqual([after(0.02, { TensionOn: 0 }), after(1, { TensionOn: 1 })], [released, released]);
    assert.deepEqual(after(0.2, { counts: 1, Valid: 1 }), running);
  });

  test("stops the motor at once in an emergency stop, and brakes the roll for 5 s", () => {
    const after = station();
    after(1, failure);
    assert.deepEqual(after(0.02, { EmergencyStop: 1, TensionOn: 0 }), braking);
    assert.deepEqual([after(4.8), after(0.4)], [braking, released]);
  });

  test("releases both once the line has stopped, but not for a short failure", () => {
    const after = station();
    assert.deepEqual([after(1.9, { ...failure, LineStopped: 1 }), after(1)], [running, released]);
  });
}));

// A winder at 120 m/min and 100 mm. Each metre adds 250 mm² to the squared diameter, so that it is 200 mm after 60 s.
const law = {
  LineSpeed: 120, Diameter: 100, RemainingLength: 5000, HeatMargin: 40, FallbackGrowth: 250, FallbackCurrent: 1.5,
  FallbackCurrentSlope: 0.01, FallbackInertia: 2, FallbackSpeedFactor: 350, FallbackSlip: 20,
};
const near = (actual, expected) => expected.forEach((value, i) => assert.ok(Math.abs(actual[i] / value - 1) < 0.002, `${actual}`));

Object.entries(failures).forEach(([name, failure]) => describe(`with ${name}, the function block`, () => {
  test("follows the growing roll, and asks for a stop when RideThroughTime ends", () => {
    const after = station(law);
    near(after(25, failure), [2, 300]);
    assert.deepEqual([after.block.RidingThrough, after.block.StopRequest, after.block.LineMayStart], [1, 0, 0]);
    near(after(34.9), [2.5, 230.1]);
    assert.equal(after.block.StopRequest, 0);
    after(1);
    assert.deepEqual([after.block.RidingThrough, after.block.StopRequest], [1, 1]);
    assert.deepEqual(after(0.1, { LineSpeed: 0, LineStopped: 1 }), released);
  });

  test("follows a ramp, and keeps the tension at standstill", () => {
    const after = station({ ...law, FallbackGrowth: 0 });
    near(after(5, { ...failure, ramp: -0.2 }), [1.1, 230]);
    near(after(1, { LineAcceleration: -0.25 }), [1, 188]);
    near(after(10, { ramp: 0, LineSpeed: 0, LineAcceleration: 0, LineStopped: 1 }), [1.5, 20]);
  });

  const reasons = { "a dancer": { HasDancer: 1 }, "no heat margin": { HeatMargin: -1 }, "a roll that ends": { RemainingLength: 44 } };
  Object.entries(reasons).forEach(([reason, values]) => test(`asks for a stop sooner with ${reason}`, () => {
    const after = station({ ...law, ...values });
    after(1.5, failure);
    assert.equal(after.block.StopRequest, 0);
    after(1.5);
    assert.deepEqual([after.block.RidingThrough, after.block.StopRequest], [1, 1]);
  }));

  test("takes no values while Valid is false, and blends to the gateway's in 2 s", () => {
    const after = station(law);
    after(1, failure);
    near(after(24, { Valid: 0, counts: 1, Diameter: 90, FallbackCurrent: 0, SetCurrent: 0 }), [2, 300]);
    near(after(1, { Valid: 1, SetCurrent: 2.2, InverterSpeed: 320 }), [2.1, 310]);
    near(after(1), [2.2, 320]);
  });

  test("releases the drive in an emergency stop", () => {
    const after = station(law);
    after(1, failure);
    assert.deepEqual([after(0.02, { EmergencyStop: 1 })[1], after(5.1)], [0, released]);
  });
}));

test("the function block holds its setpoints when the gateway reports a dead LineSpeed", () => {
  const after = station(law);
  assert.deepEqual(after(3, { Valid: 0, AlarmWord: 1 << 10, LineSpeed: 0 }), running);
  assert.deepEqual([after.block.RidingThrough, after.block.StopRequest], [0, 1]);
});

describe("in a ramp, the function block", () => {
  const steady = { ...law, FallbackGrowth: 0 };
  const slowing = { counts: 0, LineAcceleration: -0.25 };

  test("hurries the torque through the device's lag", () => {
    const after = station({ ...steady, FallbackLag: 1 });
    after(1, { counts: 0 });
    let torque = 1.5;
    for (let i = 0; i < 30; i++) torque += (after(0.02, slowing)[0] - torque) * (1 - Math.exp(-0.02));
    // Without the lead, 1 − exp(−0.6) = 45 % of the step to 1 A would have arrived.
    assert.ok(torque > 1 && torque < 1.05, `${torque}`);
    near(after(5), [1, 440]);
  });

  test("overdrives the coil no further than its rated current", () => {
    const after = station({ ...steady, FallbackLag: 1, FallbackMaxCurrent: 2.4 });
    after(1, { counts: 0 });
    near(after(0.1, { LineAcceleration: 0.25 }), [2.4, 440]);
    near(after(5), [2, 440]);
  });

  test("crosses the hysteresis, and crosses back", () => {
    // The current has risen from 0, so it must fall by the whole gap before the torque does.
    const after = station({ ...steady, FallbackHysteresis: 0.1, SetCurrent: 1.5 });
    after(8);
    after(1, { counts: 0 });
    near(after(2, slowing), [0.9, 440]);
    near(after(2, { LineAcceleration: 0 }), [1.5, 440]);
  });

  test("is not spoilt by a LineSpeed that once was not a number", () => {
    const after = station(steady);
    after(1, { LineSpeed: NaN });
    after(3, { LineSpeed: 120 });
    near(after(5, { counts: 0, ramp: -0.2 }), [1.1, 230]);
  });
});

const declared = shipped.match(/TensionStation\s+VAR_INPUT(.*?)END_VAR/s)[1].match(/\w+/g);
// A heavy unwinder with a noisy speed, one with a slow brake and a supplied acceleration, and a winder.
// A REAL has seven digits, so the two differ a little.
for (const machine of ["7d", "129d", "145d"]) {
  test(`the fleet's copy of the function block gives the same setpoints on machine ${machine}`, () => {
    const fleet = fileURLToPath(new URL("../../artifacts/bin/OpcGateway.Fleet/release/OpcGateway.Fleet.dll", import.meta.url));
    const [names, ...rows] = execFileSync("dotnet", [fleet, "--outages", "--trace", machine], { encoding: "utf8", maxBuffer: 1e8 })
      .trim().split("\n").map((line) => line.split(","));
    let [now, ridden] = [0, 0];
    const block = Object.assign(compile(shipped, () => now)("TensionStation"), { TensionOn: 1 });
    for (const row of rows) {
      const { CoilCurrent, MotorSpeed, ...inputs } = Object.fromEntries(names.map((name, i) => [name, Number(row[i])]));
      now += 10;
      block.call(Object.fromEntries(Object.entries(inputs).filter(([name]) => declared.includes(name))));
      ridden += block.RidingThrough;
      assert.ok(Math.abs(block.CoilCurrent - CoilCurrent) < 0.001 && Math.abs(block.MotorSpeed - MotorSpeed) < 0.01,
        `at ${now} ms: ${block.CoilCurrent} and ${CoilCurrent} A, ${block.MotorSpeed} and ${MotorSpeed} r/min`);
    }
    assert.ok(ridden > 5900, `${ridden} cycles`);
  });
}

test("a line starts only on Ready, keeps a press until it is answered, and distrusts a dead gateway", () => {
  let now = 0;
  const line = compile(shipped, () => (now += 20))("TensionLine");
  const cycle = (data, inputs) => (Object.assign(line.Data, { ScanCount: now }, data), line.call(inputs));
  assert.equal(cycle({ Valid: 1, MaxLineSpeed: 150 }, { Run: 1, AckButton: 1 }).LineMayStart, 0);
  assert.deepEqual([cycle({ StatusWord: 2 }, { AckButton: 0 }).LineMayStart, line.Data.Acknowledge, line.Data.Run], [1, 1, 1]);
  assert.equal(cycle({ StatusWord: 2 | 8 }).Data.Acknowledge, 0);
  for (let i = 0; i < 30; i++) line.call();
  assert.deepEqual([line.Trusted, line.LineMayStart, line.MaxLineSpeed], [0, 0, 150]);
});

test("the interpreter refuses what a compiler would", () => {
  const block = (body) => compile(`FUNCTION_BLOCK B VAR X : REAL; N : INT; END_VAR ${body} END_FUNCTION_BLOCK`);
  assert.throws(() => block("X := X + N;"), /REAL does not fit INT/);
  assert.throws(() => block("X := Y;"), /Y is not declared/);
});
