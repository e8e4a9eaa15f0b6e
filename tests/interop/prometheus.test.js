// The alert rules of deploy/prometheus, checked by Prometheus's own tool and against what a gateway serves.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { connected } from "./support/client.js";
import { root, until } from "./support/gateway.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const rules = path.join(root, "deploy/prometheus/alerts.yml");
const promtool = (...args) => execFileSync("promtool", args, { encoding: "utf8" });

test("promtool accepts the rules, and each fires when it should", () => {
  assert.match(promtool("check", "rules", rules), /SUCCESS/);
  assert.match(promtool("test", "rules", path.join(import.meta.dirname, "support/alert-cases.yml")), /SUCCESS/);
});

test("a gateway serves every series that the rules name, and counts an alarm that has cleared again", async (t) => {
  const { gateway, client } = await connected(t, { web: { port: await freePort() }, modbusServer: { port: 0, writers: ["127.0.0.1"] } });
  const url = await dashboardOf(gateway);
  const scrape = async () => (await request(`${url}/metrics`)).body.split("\n").filter((line) => !line.startsWith("#"));
  const has = (lines, ...parts) => lines.some((line) => parts.every((part) => line.includes(part)));

  const served = await scrape();
  const named = [...readFileSync(rules, "utf8").matchAll(/(opcgateway_\w+)(?:\{(.+?)\})?/g)];
  assert.ok(named.length >= 8);
  for (const [selector, name, label = ""] of named) {
    assert.ok(has(served.filter((line) => line.split(/[{ ]/)[0] === name), label), selector);
  }
  assert.ok(has(served, "opcgateway_link_up{", 'link="ModbusServer"'));

  for (const isHot of [true, false]) {
    await client.write({ "Winder1.Inputs.ThermalSwitch": isHot });
    await until(async () => await client.value("Winder1.Alarms.SurfaceTemperatureExceeded.ActiveState.Id") === isHot);
  }
  await until(async () => has(await scrape(), "opcgateway_alarm_raised_total{", '"SurfaceTemperatureExceeded"', 'source="Winder1"', "} 1"));
});
