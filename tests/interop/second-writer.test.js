// Two gateways with the same links, one to a PLC of each protocol that takes two connections. Only their tensions differ.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Client } from "./support/client.js";
import { Gateway, until, winder } from "./support/gateway.js";
import { cycles, reaches } from "./support/links.js";
import { plcOf, protocols } from "./support/plcs/index.js";

const names = protocols.filter((name) => name !== "modbusRtu");
const [first, second] = [new Gateway(), new Gateway()];
const plcs = await Promise.all(names.map((name) => plcOf(name, first.folder)));
const configure = (gateway, setpoint) => gateway.configure({
  loops: names.map((name) => ({ ...winder, name, tension: { setpoint } })),
  links: names.map((name, i) => ({ ...plcs[i].link(name), period: gateway === first ? 40 : 150, timeout: 10000 })),
});
test.after(async () => {
  await Promise.all([first.stop(), second.stop()]);
  await Promise.all(plcs.map((plc) => plc.dispose()));
  await Promise.all([first.dispose(), second.dispose()]);
});

test("the later of two gateways writes nothing until the first has gone and it is reloaded", async (context) => {
  const allHold = (counts) => Promise.all(plcs.map((plc) => until(async () => await plc.get("Counts") === counts, `${counts} counts`)));
  configure(first, 180);
  configure(second, 100);
  await first.start();
  await allHold(-1800);

  const client = await Client.open(context, (await second.start()).url);
  const alarm = (name) => client.value(`Links.${name}.Alarms.SecondWriter.ActiveState.Id`);
  for (const name of names) {
    await until(() => alarm(name), `SecondWriter of ${name}`);
    await reaches(client, name, "Degraded");
  }

  await first.stop();
  assert.doesNotMatch(first.log, /SecondWriter/);
  await cycles(client, names[0], 5);
  await allHold(-1800);

  assert.equal((await second.command(["reload"])).code, 0);
  await allHold(-1000);
  for (const name of names) await until(async () => !await alarm(name), `${name} to be alone`);
});
