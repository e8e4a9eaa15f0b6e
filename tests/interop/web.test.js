// The dashboard without a browser: its guards, its login, and what monitors read.
import assert from "node:assert/strict";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { connected, near } from "./support/client.js";
import { Gateway, until } from "./support/gateway.js";
import { dashboardOf, freePort, open, request } from "./support/web.js";

const port = await freePort();
const { gateway, client } = await connected(test, { web: { port, hostNames: ["line1.test"] } });
const url = await dashboardOf(gateway);
const stream = { headers: { accept: "text/event-stream" } };
const loop = async () => JSON.parse((await request(`${url}/api/loops`)).body)[0];

test("/api/loops has null for what is not known yet, and then the values of Mitsubishi's example", async () => {
  const { name, outputs, inputs } = await loop();
  assert.deepEqual([name, outputs.state, outputs.setCurrent, inputs.run], ["Winder1", "waiting", null, null]);
  await client.write({ "Winder1.Inputs.LineSpeed": 120, "Winder1.Inputs.ReelSpeed": 424.4, "Winder1.Inputs.Run": true });
  await until(async () => Math.abs((await loop()).outputs.setTorque - 8.1) < 0.05);
  near((await loop()).outputs.inverterSpeed, 440);
});

test("/metrics is in Prometheus's format, and agrees with OPC UA", async () => {
  const { body } = await request(`${url}/metrics`);
  const metric = (name) => Number(body.match(new RegExp(`^opcgateway_${name}(?:\\{\\})? (\\S+)`, "m"))[1]);
  assert.match(body, /^# TYPE opcgateway_scan_overruns_total counter$/m);
  assert.equal(metric("opcua_sessions"), 1);
  assert.ok(metric("scans_total") > 0 && metric("scan_busy_seconds_total") > 0);
  near(100 * metric("loop_heat_margin_ratio\\{loop=\"Winder1\"\\}"), await client.value("Winder1.Outputs.HeatMargin"));
  const { validTo } = new X509Certificate(readFileSync(path.join(gateway.folder, "certs/own/certs/application.der")));
  assert.ok(Math.abs(metric("certificate_expiry_seconds\\{store=\"own\"\\}") - (Date.parse(validTo) - Date.now()) / 1000) < 600);
  assert.equal((await request(`${url}/healthz`)).status, 200);
});

test("only the gateway's own names are answered, under a policy that allows nothing inline", async () => {
  const statusAs = async (host) => (await request(url, { headers: { host } })).status;
  const hosts = ["localhost", "[::1]:80", "LINE1.test:8080", "other.test", "localhost.other.test"];
  assert.deepEqual(await Promise.all(hosts.map(statusAs)), [200, 200, 200, 400, 400]);
  const policy = (await request(url)).headers["content-security-policy"];
  assert.match(policy, /default-src 'none'.*frame-ancestors 'none'/);
  assert.doesNotMatch(policy, /unsafe/);
});

test("a form is taken only from the gateway's own pages, also behind a proxy that adds HTTPS", async () => {
  const from = async (origin) => (await request(`${url}/reload`, { method: "POST", headers: { host: "line1.test", origin } })).body;
  assert.match(await from("https://other.test"), /own pages/);
  assert.match(await from("https://line1.test"), /Log in first/);
});

test("only the demo has buttons that cause faults", async () => {
  assert.equal((await request(`${url}/demo/break-web`, { method: "POST" })).status, 405);
  assert.doesNotMatch((await request(url)).body, /Break the web/);
});

test("a bad address gets its cause, and no failure", async () => {
  for (const [address, status, cause] of [
    ["/loops/Nobody", 404, /no such page or loop/],
    ["/rolls.csv?from=yesterday", 400, /From: 'yesterday' is not a date/],
    ["/utilization.csv?by=hour&from=1970-01-01", 400, /more than 100000 rows/],
    ["/utilization?by=week", 200, /not one of hour, shift, day/],
    ["/rolls?loop=Winder2", 200, /no loop/],
    ["/alarms?before=99999999999999999999.x", 200, /History/],
    ["/loops/Winder1?period=ages&until=0001-01-01", 200, /Live/],
    ["/sizing?application=winder&tension=1e308&diameter=540..90&lineSpeed=0", 200, /aria-invalid/],
    ["/loops/Winder1?at=noon", 200, /Around: .*noon.* is not a date/],
    ["/loops/Winder1/trends.csv?at=9999-01-01", 400, /is not a date/],
    ["/loops/Winder1/recordings/00010101T000000.000Z", 200, /It is not kept/],
    ["/loops/Nobody/recordings/latest.csv", 404, /no such loop/],
    ["/events.csv?to=soon", 400, /is not a date/],
    ["/sizing?application=stop", 200, /Choose one of these/],
  ]) {
    const answer = await request(url + address);
    assert.equal(answer.status, status, address);
    assert.match(answer.body, cause);
  }
});

test("32 live pages are served, and the next once one has closed", async (t) => {
  const streams = await Promise.all(Array.from({ length: 32 }, () => open(`${url}/sizing`, stream)));
  t.after(() => streams.forEach((each) => each.destroy()));
  assert.ok(streams.every((each) => each.statusCode === 200));
  assert.equal((await request(url, stream)).status, 503);
  streams[0].destroy();
  await until(async () => (streams[0] = await open(url, stream)).statusCode === 200);
});

test("a port in use ends the start with 1 and its cause", async (t) => {
  const second = new Gateway({ web: { port } });
  t.after(() => second.dispose());
  const { code, error } = await second.command(["run"]);
  assert.equal(code, 1);
  assert.match(error, new RegExp(`dashboard on 127.0.0.1, port ${port}: the port is already in use`));
  assert.doesNotMatch(error, /Exception/);
});

test("with HTTPS and a login, a user reads until removed, and only /healthz is open", async (t) => {
  const secure = new Gateway({ web: { port: await freePort(), https: true, login: true } });
  t.after(() => secure.dispose());
  const password = "a long pass:phrase ä";
  assert.equal((await secure.command(["user", "add", "ann", "--role", "observer"], `${password}\n`)).code, 0);
  const address = await dashboardOf(await secure.start());
  const ca = new X509Certificate(readFileSync(path.join(secure.folder, "certs/web/self-signed.pem"))).toString();
  const statusOf = async (route, auth) => (await request(address + route, { ca, auth })).status;
  const routes = ["/", "/metrics", "/api/loops", "/api/rolls", "/api/openapi.json", "/rolls.csv", "/healthz"];
  assert.deepEqual(await Promise.all(routes.map((route) => statusOf(route))), [401, 401, 401, 401, 401, 401, 200]);
  assert.equal(await statusOf("/api/jobs", `ann:${password}`), 200);
  assert.equal(await statusOf("/metrics", `ann:${password}`), 200);
  assert.equal(await statusOf("/metrics", "ann:guess"), 401);
  const live = await open(address, { ca, auth: `ann:${password}`, ...stream });
  assert.equal(live.statusCode, 200);
  await Promise.all([once(live.resume(), "end"), secure.command(["user", "remove", "ann"])]);
  assert.equal(await statusOf("/", `ann:${password}`), 401);
  assert.ok(!secure.log.includes("guess"));
});
