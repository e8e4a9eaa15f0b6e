import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { Client, DataType, connected, near, started, uint } from "./support/client.js";
import { until, winder } from "./support/gateway.js";

const running = { "Winder1.Inputs.LineSpeed": 120, "Winder1.Inputs.ReelSpeed": 120 / (Math.PI * 0.3), "Winder1.Inputs.Run": true };

test("after kill -9 at any moment, what was answered Good is there, with the roll", async (t) => {
  const gateway = await started(t);
  let [seed, answered, sent] = [12345, 180, 180];
  for (let round = 0; round < 3; round++) {
    const client = await Client.open(t, gateway.url);
    const restored = await client.value("Winder1.Settings.TensionSetpoint");
    assert.ok(restored >= answered && restored <= sent, `${restored} is not from ${answered} to ${sent}`);
    if (round === 0) {
      assert.equal((await client.call("Winder1.NewRoll", 300, "Lot 7")).status, "Good");
    } else {
      assert.equal((await client.read("Winder1.Outputs.SetCurrent")).statusCode.name, "BadWaitingForInitialData");
    }
    assert.equal(await client.value("Winder1.RollId"), "Lot 7");
    near(await client.value("Winder1.Outputs.Diameter"), 300);
    await client.write(running);
    const writing = (async () => {
      for (;;) answered = (await client.write({ "Winder1.Settings.TensionSetpoint": ++sent }))[0] === "Good" ? sent : answered;
    })().catch(() => {});
    await until(() => answered > restored);
    await delay((seed = (seed * 48271) % 2147483647) % 300);
    await gateway.stop("SIGKILL");
    await writing;
    if (round < 2) await gateway.start();
  }
});

test("an acknowledgement outlives kill -9", async (t) => {
  const { gateway, client } = await connected(t);
  const alarm = "Winder1.Alarms.SurfaceTemperatureExceeded";
  const events = await client.events(await client.subscribe(), ["EventId", "ConditionName"]);
  await client.write({ ...running, "Winder1.Inputs.ThermalSwitch": true });
  const { EventId } = await until(() => events.find((e) => e.ConditionName === "SurfaceTemperatureExceeded"));
  const comment = { dataType: DataType.LocalizedText, value: { text: "Fan is on" } };
  assert.equal((await client.call([alarm, "i=9111"], { dataType: DataType.ByteString, value: EventId }, comment)).status, "Good");
  await gateway.stop("SIGKILL");
  await gateway.start();

  const again = await Client.open(t, gateway.url);
  const subscription = await again.subscribe();
  const refreshed = await again.events(subscription, ["ConditionName", "ActiveState/Id", "AckedState/Id", "Comment"]);
  await again.call(["i=2782", "i=3875"], uint(subscription.subscriptionId));
  const row = await until(() => refreshed.find((e) => e.ConditionName === "SurfaceTemperatureExceeded"));
  assert.deepEqual([row["ActiveState/Id"], row["AckedState/Id"], row.Comment.text], [true, true, "Fan is on"]);
});

test("a recipe carries one loop's settings to another, whole or not at all", async (t) => {
  const tapered = { ...winder, name: "Tapered", tension: { setpoint: 90, taper: { profile: "table", table: [[90, 100], [540, 60]] } } };
  const { client } = await connected(t, { loops: [winder, { ...winder, name: "Second" }, tapered] });
  await client.write({ "Winder1.Settings.TensionSetpoint": 120, "Winder1.Settings.Width": 800 });
  await client.call("Winder1.SaveRecipe", "PET 12");
  await client.call("Tapered.SaveRecipe", "Foil");
  assert.deepEqual((await client.call("Recipes.List")).outputs, [["Foil", "PET 12"]]);
  const settings = () => Promise.all(["TensionSetpoint", "Width"].map((name) => client.value(`Second.Settings.${name}`)));
  assert.equal((await client.call("Second.LoadRecipe", "pet 12")).status, "Good");
  assert.deepEqual(await settings(), [120, 800]);
  assert.deepEqual((await client.call("Second.LoadRecipe", "Foil")).inputs, ["BadOutOfRange"], "Second has no taper table");
  assert.deepEqual((await client.call("Second.LoadRecipe", "Paper")).inputs, ["BadNotFound"]);
  assert.deepEqual(await settings(), [120, 800]);
});

test("a finished roll gives an event, counts in Utilization and shows in the report", async (t) => {
  const { gateway, client } = await connected(t);
  const events = await client.events(await client.subscribe(), ["2:RollId", "2:Length", "2:RunTime", "2:TensionMax"], {
    notifier: "Winder1",
  });
  await client.call("Winder1.NewRoll", 300, "=Lot 8");
  await client.write(running);
  await until(async () => await client.value("Winder1.Outputs.Length") > 3);
  await client.call("Winder1.NewRoll", 0, "");
  const roll = await until(() => events.find((e) => e["2:RollId"] === "=Lot 8"));
  near(roll["2:Length"], 2 * roll["2:RunTime"], 0.05);
  assert.equal(await client.value("Winder1.Utilization.RollCount"), 1);
  assert.match((await gateway.command(["report", "--rolls", "--csv"])).out, /'=Lot 8/);
});
