// The soak: every kind of link, a line with a turret that changes rolls and products, the broker, reloads, and browsers and clients
// that come and go. tools/load builds what it needs.
//   node tools/soak.js MINUTES
import { spawn } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { browserFor } from "../tests/interop/support/browser.js";
import { Cable } from "../tests/interop/support/cable.js";
import { Client } from "../tests/interop/support/client.js";
import { Gateway, root, until, winder } from "../tests/interop/support/gateway.js";
import { Mosquitto } from "../tests/interop/support/mosquitto.js";
import { plcOf, protocols } from "../tests/interop/support/plcs/index.js";
import { TurretPlc, coater } from "../tests/interop/support/turret-plc.js";
import { dashboardOf, freePort, request } from "../tests/interop/support/web.js";

const minutes = Number(process.argv[2]);

/** In ms. The PLCs share this process, and a busy machine holds it up. */
const patience = 5000;

/** In m, of the turret's web. */
const thickness = 100e-6;

const endings = [];
const run = { after: (end) => endings.unshift(end) };
const gateway = new Gateway();
run.after(() => gateway.dispose());
const broker = await Mosquitto.create(run);
await broker.start();

// Each PLC has a steady link, whose loop must never lose Valid, and a shaky one, whose connection keeps being cut.
const [links, shaky] = [[], []];
for (const protocol of protocols) {
  const plc = await plcOf(protocol, gateway.folder);
  const cable = await Cable.to(plc.peer, plc.cable.device && `${plc.cable.device}-shaky`);
  run.after(() => Promise.all([cable.close(), plc.dispose()]));
  await plc.run();
  const steady = { ...plc.link(protocol), period: 100, timeout: patience };
  const name = `${protocol}-shaky`;
  const endpoint = cable.device ?? steady.endpoint.replace(/\d+$/, cable.port);
  links.push(steady, { ...steady, name, endpoint, period: 200, read: { [`${name}.Inputs.LineSpeed`]: plc.tag("Speed") }, write: null });
  shaky.push(cable);
}

const fixed = {
  lines: [coater],
  web: { port: await freePort() },
  mqtt: { host: "127.0.0.1", port: broker.port, tls: false, topicPrefix: "soak", sparkplug: { group: "Plant", node: "Soak" } },
};
const loops = [
  ...links.map(({ name }) => ({ ...winder, name, inputTimeout: patience })),
  ...coater.loops.map((name) => ({ ...winder, name, inputTimeout: patience, material: { thickness: 1e6 * thickness } })),
  ...Array.from({ length: 8 }, (_, i) => ({ ...winder, name: `W${i}` })),
];

/** Every other file has a further loop and link, and another ramp time in all loops. */
function configure(isOdd) {
  const { read, ...spare } = links.find(({ name }) => name === "s7-shaky");
  const extra = { ...spare, name: "Extra", read: { "Extra.Inputs.LineSpeed": Object.values(read)[0] } };
  const tension = { ...winder.tension, rampTime: isOdd ? 3 : 2 };
  gateway.configure({
    ...fixed,
    loops: [...loops, ...(isOdd ? [{ ...winder, name: "Extra" }] : [])].map((loop) => ({ ...loop, tension })),
    links: [...links, ...(isOdd ? [extra] : [])],
  });
}

configure(false);
await gateway.start();
const dashboard = await dashboardOf(gateway);
const client = await Client.connect(gateway.url);
run.after(() => client.close());

const refusals = [];
async function call(method, ...inputs) {
  const { status } = await client.call(method, ...inputs);
  if (status !== "Good") refusals.push(`${method}: ${status}`);
}

const products = [["1 Thin", 150], ["2 Thick", 180]];
for (const [name, tension] of products) {
  await client.write({ "A.Settings.TensionSetpoint": tension, "B.Settings.TensionSetpoint": tension });
  await call("Coater.SaveProduct", name);
}

const turret = Object.assign(new TurretPlc(), { diameter: 0.09 });
await call("A.NewRoll", 90, "");
await until(() => turret.cycle(client).then(() => client.value("Coater.Outputs.Valid")), "the line to be valid");
for (const name of protocols) await until(() => client.value(`${name}.Outputs.Valid`), `${name} to be valid`);
const subscription = await client.subscribe({ requestedPublishingInterval: 1000 });
const valids = await Promise.all([...protocols, "Coater"].map((name) => client.watch(subscription, `${name}.Outputs.Valid`)));

const counts = { sessions: 0, cuts: 0, reloads: 0, pages: 0, outages: 0, transfers: 0, jobs: 0 };
const pages = ["/", "/loops/s7", "/alarms", "/connections", "/lines/Coater", "/rolls"];
const load = path.join(root, "artifacts/bin/OpcGateway.Load/release/OpcGateway.Load.dll");
const visitors = spawn("dotnet", [load, "visitors", gateway.port, gateway.folder], { stdio: ["pipe", "pipe", "inherit"] });
createInterface(visitors.stdout).on("line", () => counts.sessions++);
run.after(() => visitors.kill());
const openPage = await browserFor(run);

const stop = AbortSignal.timeout(minutes * 60000);
const pause = (seconds) => delay(1000 * seconds, true, { signal: stop }).catch(() => false);
async function every(seconds, act) {
  while (await pause(seconds)) await act();
}

const samples = [];
const stalls = monitorEventLoopDelay();
stalls.enable();
const proc = (name) => `/proc/${gateway.process.pid}/${name}`;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const megabytes = (field) => Number(readFileSync(proc("status"), "utf8").match(`${field}:\\s+(\\d+)`)[1]) * 1024 / 1e6;
const means = [];
const stuck = new Set();
let cycles = [];
let wound = performance.now();
console.log("| Minute | Sessions so far | Own memory, MB | With mapped files | Handles | Threads |\n|--:|--:|--:|--:|--:|--:|");
await Promise.all([
  every(5, () => {
    // The system takes the pages of mapped files away when it likes, which could hide a leak.
    samples.push(megabytes("RssAnon") + megabytes("RssShmem"));
    if (samples.length < 12) return;
    means.push(mean(samples.splice(0)));
    const [handles, threads] = ["fd", "task"].map((name) => readdirSync(proc(name)).length);
    const memory = `${means.at(-1).toFixed(1)} | ${megabytes("VmRSS").toFixed(1)}`;
    console.log(`| ${means.length} | ${counts.sessions} | ${memory} | ${handles} | ${threads} |`);
  }),
  every(60, async () => {
    const before = cycles;
    cycles = await Promise.all(links.map(({ name }) => client.value(`Links.${name}.Cycles`)));
    links.filter((_, i) => cycles[i] === before[i]).forEach(({ name }) => stuck.add(name));
  }),
  every(1, async () => {
    const cable = shaky[counts.cuts++ % shaky.length];
    await (cable.device ? cable.unplug().then(() => cable.plugIn()) : cable.cut());
  }),
  every(20, () => {
    configure(++counts.reloads % 2 === 1);
    gateway.process.kill("SIGHUP");
  }),
  every(10, async () => {
    let close;
    await openPage({ after: (end) => (close = end) }, dashboard + pages[counts.pages++ % pages.length]);
    await pause(10);
    await close();
  }),
  every(0.05, async () => {
    const metres = 2 * (performance.now() - wound) / 1000;
    wound = performance.now();
    turret.diameter = Math.sqrt(turret.diameter ** 2 + 4 * thickness * metres / Math.PI);
    await turret.cycle(client);
    if (turret.tags.KnifeFired && !turret.tags.Data.Cut && !turret.tags.FireKnife) {
      Object.assign(turret.tags, { ChangeWanted: 0, CutWanted: 0, InPosition: 0, KnifeFired: 0 });
      counts.transfers++;
    }
  }),
  every(30, () => Object.assign(turret.tags, { ChangeWanted: 1, CutWanted: 1 })),
  every(25, async () => {
    const [product, tension] = products[counts.jobs % products.length];
    await call("Coater.StartJob", `Order ${++counts.jobs}`, product);
    if (await client.value("B.Settings.TensionSetpoint") !== tension) refusals.push(`${product} was not loaded`);
  }),
  every(120, async () => {
    counts.outages++;
    await broker.stop();
    await pause(10);
    await broker.start();
  }),
]);

const half = means.slice(Math.floor(means.length / 2));
const spread = (Math.max(...half) - Math.min(...half)) / mean(half);
const losses = valids.flat().filter(({ value }) => !value.value).length;
const errors = gateway.log.match(/.* (ERR|FTL) .*/g) ?? [];
const stored = async (list) => JSON.parse((await request(`${dashboard}/api/${list}&limit=5000`)).body).length;
const [rolls, jobs] = [await stored("rolls?loop=A") + await stored("rolls?loop=B"), await stored("jobs?loop=Coater")];

// A transfer may be under way at the end, and the last job has not ended.
const isRecorded = counts.transfers >= 2 * minutes - 2 && [0, 1].includes(rolls - counts.transfers) && jobs === counts.jobs - 1;
console.log(`\n${Object.entries(counts).map(([name, count]) => `${count} ${name}`).join(", ")}.
Over the second half, memory stayed within ${(100 * spread).toFixed(1)} %. Steady loops lost Valid ${losses} times.
The PLCs were held up for ${(stalls.max / 1e6).toFixed(0)} ms at most. The log has ${errors.length} errors.
The line has ${rolls} stored rolls and ${jobs} stored jobs. Refused calls: ${refusals.join(", ") || "none"}.
Links that had stopped for a minute: ${[...stuck].join(", ") || "none"}.`);
[...errors, ...gateway.log.match(new RegExp(`.*(Link (${protocols.join("|")}):|InputLost raised).*`, "g")) ?? []]
  .filter((line) => !/shaky|Extra/.test(line)).slice(0, 20).forEach((line) => console.log(line));
const faults = losses + errors.length + stuck.size + refusals.length;
process.exitCode = spread <= 0.05 && faults === 0 && isRecorded && visitors.exitCode === null ? 0 : 1;
for (const end of endings) await end();
