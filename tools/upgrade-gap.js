// Upgrades a running gateway while a simulated PLC runs the shipped function block, and says what the PLC did meanwhile.
// Usage: node tools/upgrade-gap.js OLDER/opcgateway.dll, after dotnet build. It needs pymodbus.
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { BlockPlc } from "../tests/interop/support/block-plc.js";
import { Gateway, until, winder } from "../tests/interop/support/gateway.js";

const plc = await new BlockPlc().start();
const { block } = plc;
const read = plc.tags("Winder1.Inputs", "LineSpeed", "ReelSpeed", "Run", "Heartbeat");
const write = plc.tags("Winder1.Outputs", "SetCurrent", "InverterSpeed", "Diameter", "AlarmWord", "StatusWord", "ScanCount", "Valid");
const gateway = new Gateway({ loops: [winder], links: [{ name: "Plc", ...plc.peer.link, read, write }] });
const setpoints = () => `${block.CoilCurrent.toFixed(3)} A and ${block.MotorSpeed.toFixed(1)} r/min`;

const program = path.resolve(process.argv[2]);
const older = spawn("dotnet", [program, "run", "--config", gateway.config], { stdio: "ignore" });
try {
  await until(() => block.LineMayStart, "the older release to run");
  await delay(10000);
  const [backedUp] = await once(spawn("dotnet", [program, "backup", "--config", gateway.config, `${gateway.folder}/before.db`]), "close");
  const { code } = await gateway.command(["validate"]);
  const started = once(older, "close").then(() => gateway.start());
  const [seen, before] = [new Set(), setpoints()];
  let askedToStop = false;
  plc.watch = () => {
    askedToStop ||= Boolean(block.StopRequest);
    if (!block.Station.Trusted) seen.add(setpoints());
  };
  older.kill();
  await until(() => !block.Station.Trusted);
  const fell = performance.now();
  await until(() => block.Station.Trusted);
  console.log(`backup and validate: exit codes ${backedUp} and ${code}. Valid was away for ${(performance.now() - fell).toFixed(0)} ms.`);
  console.log(`The block gave ${before} before, ${[...seen].join(", ")} meanwhile, and ${setpoints()} after.`);
  console.log(askedToStop ? "It asked for a stop." : "It did not ask for a stop.");
  await started;
} finally {
  older.kill();
  await Promise.all([gateway.dispose(), plc.stop()]);
}
