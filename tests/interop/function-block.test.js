// The manual's function block on a simulated clock, after the gateway has failed. handshake.test.js runs it against a live gateway.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { root } from "./support/gateway.js";
import { compile } from "./support/structured-text.js";

const source = /```iecst\n(.*?)```/s.exec(readFileSync(`${root}/docs/plc-links.md`, "utf8"))[1];
const [running, braking, released] = [[1.5, 440], [1.5, 0], [0, 0]];

/** A running station. The result changes its inputs, lets seconds pass, and gives the coil current and the motor speed. */
function station() {
  let now = 0;
  const cycle = compile(source, () => now);
  const tags = { TensionOn: 1, Valid: 1, SetCurrent: 1.5, InverterSpeed: 440, ScanCount: 0, counts: 1 };
  const after = (seconds, changes) => {
    Object.assign(tags, changes);
    for (const end = now + 1000 * seconds; now < end; now += 20) {
      tags.ScanCount += tags.counts;
      cycle(tags);
    }
    return [tags.CoilCurrent, tags.MotorSpeed];
  };
  assert.deepEqual(after(1), running);
  return after;
}

const failures = { "a dead gateway": { counts: 0 }, "Valid false": { Valid: 0 } };
Object.entries(failures).forEach(([name, failure]) => describe(`with ${name}, the function block`, () => {
  test("holds the setpoints of a running line, but for a minute at most", () => {
    const after = station();
    assert.deepEqual([after(59, failure), after(2), after(5)], [running, braking, released]);
  });

  test("releases drive and coil when TensionOn goes off, until the gateway is back", () => {
    const after = station();
    after(1, failure);
    assert.deepEqual([after(0.02, { TensionOn: 0 }), after(1, { TensionOn: 1 })], [released, released]);
    assert.deepEqual(after(0.1, { counts: 1, Valid: 1 }), running);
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
