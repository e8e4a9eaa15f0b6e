// Follows docs/guide in order, with the files and the commands of its pages. Only addresses are changed, to loopback.
// Snap7 is the PLC, and runs the guide's program. tests/install has the two commands that install the tool.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { Gateway, launch, launcher, until } from "./support/gateway.js";
import { blocks } from "./support/guide.js";
import { Simatic } from "./support/plcs/simatic.js";
import { compile, layoutOf, shipped } from "./support/structured-text.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const gateway = new Gateway();
const simatic = await new Simatic().start({ DB7: 400 });
const webPort = await freePort();
const dashboard = `http://127.0.0.1:${webPort}`;
let plc, cycling;
test.after(async () => {
  clearInterval(cycling);
  await gateway.dispose();
  await simatic.stop();
});
writeFileSync(gateway.config, `server: { port: 0 }\nweb: { port: ${webPort} }\n`);

/** DB7 has the three variables one after the other, as step 5 says. */
function startPlc(body) {
  plc = compile(`${shipped} FUNCTION_BLOCK Main VAR
    LineData : OpcGatewayLine; UnwinderData, WinderData : OpcGatewayLoop; Unwinder, Winder : TensionLoop; Line : TensionLine;
    TensionSwitch, UnwinderButton, WinderButton, ResetButton, EmergencyRelay, LineAtRest, LineEnable, LineStop : BOOL;
    LineEncoder, UnwinderEncoder, WinderEncoder, LoadCell, BrakeAmplifier, ClutchAmplifier, InverterSetpoint : REAL;
    END_VAR ${body} END_FUNCTION_BLOCK`)("Main");
  const members = [["LineData", "Line", 0], ["UnwinderData", "Loop", 80], ["WinderData", "Loop", 240]].flatMap(([variable, kind, start]) =>
    Object.entries(layoutOf(`OpcGateway${kind}`)).map(([name, { word, type }]) => ({
      data: plc[variable], name, at: start + 2 * word, isOutput: 2 * word >= (kind === "Line" ? 40 : 64),
      form: { REAL: "FloatBE", DINT: "Int32BE", INT: "Int16BE" }[type],
    })));
  cycling = setInterval(() => simatic.change("DB7", (bytes) => {
    for (const { data, name, at, form, isOutput } of members) {
      if (isOutput) data[name] = bytes[`read${form}`](at);
      else bytes[`write${form}`](data[name], at);
    }
    plc.call({ LineAtRest: 1 });
  }), 20);
}

async function shell(command) {
  const script = `opcgateway() { "\${program[@]}" "$@"; }\nprogram=("$@")\necho "a long password" | ${command}`;
  const env = { ...process.env, no_proxy: "127.0.0.1" };
  const { code = 0, stdout, stderr } = await promisify(execFile)("bash", ["-c", script, "bash", launcher, ...launch],
    { cwd: gateway.folder, env }).catch((end) => end);
  return { code, stdout, stderr };
}

async function serve(command) {
  const args = command.split(" ").slice(1).map((word) => (word === "gateway.yaml" ? gateway.config : word));
  await dashboardOf(await gateway.start(args.length > 1 ? args : [...args, "--port", "0", "--web-port", `${webPort}`]));
  assert.match((await request(dashboard)).body, /Rewinder.*Unwinder1.*Winder1/s);
  if (args[0] === "demo") return gateway.stop();

  await until(() => plc.LineData.Valid && plc.LineData.ScanCount > 0);
  plc.TensionSwitch = 1;
  await until(() => plc.BrakeAmplifier > 0.2 && plc.ClutchAmplifier > 0 && plc.InverterSetpoint > 0, "the setpoints of the take-up");

  // A PLC in STOP raises InputLost, which gives the recording that the last step downloads.
  clearInterval(cycling);
}

async function follow(command, shown) {
  if (/^opcgateway (demo|run)/.test(command)) return serve(command);
  if (command.startsWith("curl")) {
    await until(async () => (await request(`${dashboard}/loops/Winder1/recordings/latest.csv`)).status === 200);
  }

  const { code, stdout, stderr } = await shell(command.replace("http://127.0.0.1:8080", dashboard));
  assert.equal(code, shown.some((line) => line.includes("past an estimated limit")) ? 1 : 0, `${command}\n${stdout}${stderr}`);
  const squeeze = (line) => line.trim().replace(/ +/g, " ");
  const printed = (stdout + stderr).split("\n").map(squeeze);
  for (const line of shown) assert.ok(printed.includes(squeeze(line)), `${command} must print "${line}":\n${stdout}`);
}

for (const page of new Set(blocks.map((block) => block.page))) {
  test(`${page} works as it is written`, async () => {
    for (const { language, text } of blocks.filter((block) => block.page === page)) {
      const lines = text.trimEnd().split("\n");
      if (language === "yaml") appendFileSync(gateway.config, text.replace("plc1.example", `127.0.0.1:${simatic.port}`));
      if (language === "iecst") startPlc(text);
      if (language === "console") await follow(lines[0].slice("$ ".length), lines.slice(1));
      if (language === "sh") for (const line of lines.filter((line) => !line.startsWith("dotnet "))) await follow(line, []);
    }
  });
}

test("the replay of the last step has the alarm", () =>
  assert.match(readFileSync(path.join(gateway.folder, "outputs.csv"), "utf8"), /InputLost/));
