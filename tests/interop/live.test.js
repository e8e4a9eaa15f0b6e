// Three processes: `simulate --live` is the machine, this one is the PLC with the shipped blocks, and the gateway has its real link.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { describe, test } from "node:test";
import { Client, near } from "./support/client.js";
import { Gateway, openServer, root, until } from "./support/gateway.js";
import { LinePlc } from "./support/line-plc.js";
import { mbpoll } from "./support/modbus.js";
import { Simulator } from "./support/simulator.js";

const speed = 60;
const webBreak = 1 << 8;

/** Starts an example's machine, PLC and gateway. Only the link differs from the example, and the timeout, for a busy computer. */
async function commission(t, example, machine) {
  const [gateway, simulator] = [new Gateway(), new Simulator()];
  const plc = new LinePlc(simulator, machine);
  t.after(() => gateway.dispose().then(() => plc.stop()).finally(() => simulator.stop()));
  const text = readFileSync(`${root}/deploy/examples/${example}.yaml`, "utf8").split("\nlinks:")[0]
    .replace(/kind: \w+,/g, "$& inputTimeout: 5 s,").replace(/kind: \w+\n/g, "$&    inputTimeout: 5 s\n");
  writeFileSync(gateway.config, text);
  await simulator.start(gateway.config, "--measured", "--speed", `${speed}`, "--ramp", "4");
  await plc.start();
  const rest = Object.entries({ server: openServer, web: { port: 0 }, links: [plc.link] });
  writeFileSync(gateway.config, text + rest.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`).join(""));
  await gateway.start();

  const io = simulator.values;
  const waitFor = (condition, what) => until(condition, what, 60000)
    .catch((error) => assert.fail(`${error.message}\n${JSON.stringify(io)}\n${gateway.log}\n${simulator.log}`));
  const errorOf = (tensions) => Math.max(...Object.entries(tensions).map(([name, n]) => Math.abs(io[`${name}.TrueTension`] / n - 1)));
  const metres = () => io[`${machine.line}.LineCount`] / 10000;
  /** Waits until a whole metre has passed at full speed with these tensions. */
  const runsAt = (tensions, from = metres()) => waitFor(() => {
    from = Math.abs(io[`${machine.line}.LineSpeed`] - speed) < 2 && errorOf(tensions) < 0.08 ? from : metres();
    return metres() > from + 1;
  }, `the tensions ${JSON.stringify(tensions)}`);
  await waitFor(() => metres() === 0, "the PLC's first cycle");
  return { gateway, simulator, plc, io, waitFor, errorOf, metres, runsAt };
}

/** A busy computer can hold any of the three processes up, so the worst tenth of the PLC's cycles is left out. */
const mostly = (errors) => errors.toSorted((a, b) => a - b)[Math.floor(0.9 * errors.length)];

describe("with the simulator, a PLC and the gateway", { concurrency: true }, () => {
  test("the laminator-slitter runs through a product change, a killed gateway and a web break", async (t) => {
    const thin = { UnwindA: 80, UnwindB: 60, Infeed: 180, Upper: 90, Lower: 90 };
    const thick = { UnwindA: 90, UnwindB: 70, Infeed: 210, Upper: 110, Lower: 100 };
    const { gateway, simulator, plc, io, waitFor, errorOf, metres, runsAt } = await commission(
      t, "laminator-slitter", { line: "Laminator", loops: Object.keys(thin), drives: { Rewind: ["Upper", "Lower"] } });
    const { Laminator: line, Upper: upper } = plc.blocks;
    const client = await Client.connect(gateway.url);
    for (const [name, tensions] of [["2 Thick", thick], ["1 Thin", thin]]) {
      await client.write(Object.fromEntries(Object.entries(tensions).map(([loop, n]) => [`${loop}.Settings.TensionSetpoint`, n])));
      assert.equal((await client.call("Laminator.SaveProduct", name)).status, "Good");
    }
    await client.close();
    await simulator.instruct("lines/Laminator/start");
    await runsAt(thin);

    line.Data.ProductNumber = 2;
    await runsAt(thick);

    const errors = [];
    let hasStopped = false;
    plc.watch = () => (errors.push(errorOf(thick)), (hasStopped ||= io["Laminator.SpeedSetpoint"] === 0));
    const killedAt = metres();
    await gateway.stop("SIGKILL");
    await waitFor(() => plc.loops.every((name) => plc.blocks[name].RidingThrough) && metres() > killedAt + 2, "2 m of web");
    await gateway.start();
    await waitFor(() => line.LineMayStart && !upper.RidingThrough, "the gateway to take over");
    await runsAt(thick);
    plc.watch = () => {};
    t.diagnostic(`Over the outage the tension was off by ${(100 * Math.max(...errors)).toFixed(1)} % at most.`);
    assert.ok(!hasStopped && mostly(errors) < 0.1, `the line has stopped, or the tension was off by ${mostly(errors)}`);
    near(upper.Data.Diameter, io["Upper.TrueDiameter"], 0.03);

    await simulator.instruct("stations/Upper/play", { fault: "web-break" });
    await waitFor(() => upper.Data.AlarmWord & webBreak && io["Laminator.SpeedSetpoint"] === 0, "the PLC to stop for WebBreak");
    assert.equal(io["Upper.TrueTension"], 0);
    await simulator.instruct("stations/Upper/clear", { fault: "web-break" });
    await runsAt(thick);
    assert.doesNotMatch(gateway.log, /(?<!Upper)\.WebBreak raised/);
    assert.equal(line.Data.AlarmWord & webBreak, 0);
  });

  test("a turret transfers the web at speed", async (t) => {
    const { gateway, simulator, plc, io, waitFor, runsAt } =
      await commission(t, "turret", { line: "Coater", loops: ["A", "B"], turret: "Turret" });
    await simulator.instruct("lines/Coater/start");
    await runsAt({ A: 180 });

    const [tensions, speeds] = [[], []];
    plc.watch = () => (tensions.push((io["A.TrueTension"] + io["B.TrueTension"]) / 180), speeds.push(io["Coater.SpeedSetpoint"]));
    await simulator.instruct("stations/A/roll");
    await waitFor(() => plc.blocks.Turret.Data.ActiveReel === 1 && plc.blocks.Turret.Data.Phase === 0, "the transfer");
    await runsAt({ B: 180 });

    const [least, peak] = [Math.min(...tensions), Math.max(...tensions)].map((share) => (100 * share).toFixed(0));
    t.diagnostic(`Over the transfer the tension was from ${least} to ${peak} %.`);
    assert.ok(mostly(tensions.map((share) => Math.abs(share - 1))) < 0.25);
    assert.deepEqual([io["Turret.ActiveReel"], io["A.TrueTension"], Math.min(...speeds)], [1, 0, speed]);
    assert.doesNotMatch(gateway.log, /WebBreak|CutUnprepared/);

    // An independent client reads the same registers, and Ctrl+C ends the simulator.
    const { address } = simulator.map.find(({ name }) => name === "Coater.LineSpeed");
    near((await mbpoll(simulator.port, `-t 4:float -B -r ${address}`))[0], speed, 0.02);
    await plc.stop();
    assert.equal(await simulator.stop(), 0);
  });
});
