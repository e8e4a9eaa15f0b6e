import assert from "node:assert/strict";
import { test } from "node:test";
import { DataType, connected, uint } from "./support/client.js";
import { until } from "./support/gateway.js";

const { gateway, client } = await connected(test, {}, ["demo", "--port", "0", "--web-port", "0"]);
const subscription = await client.subscribe();

test("the demo has an unwinder and a winder whose values move", async () => {
  const { references } = await client.session.browse({ nodeId: "ns=3;s=Loops", referenceTypeId: "Organizes", resultMask: 63 });
  assert.deepEqual(references.map((reference) => reference.browseName.name), ["Unwinder1", "Winder1"]);
  for (const [loop, direction] of [["Unwinder1", -1], ["Winder1", 1]]) {
    const seen = await Promise.all(
      ["Diameter", "SetCurrent", "Slip", "HeatMargin"].map((name) => client.watch(subscription, `${loop}.Outputs.${name}`)),
    );
    await until(() => seen.every((values) => values.length > 5), `${loop} to move`);
    await until(() => direction * (seen[0].at(-1).value.value - seen[0][0].value.value) > 1, `the roll of ${loop} to change`);
  }
});

test("the demo's winder computes an excitation, and checks a job", async () => {
  const [light, heavy] = [
    await client.call("Winder1.ComputeExcitation", 100, 200),
    await client.call("Winder1.ComputeExcitation", 200, 200),
  ];
  assert.ok(heavy.outputs[1] > light.outputs[1] && light.outputs[1] > 0);
  assert.equal((await client.call("Winder1.CheckSelection", 100, 5000, 60, 120)).outputs[0], "Fail");
});

test("the demo raises an alarm that a client can acknowledge", async () => {
  const events = await client.events(subscription, ["EventId", "ConditionName", "AckedState/Id"]);
  await client.call(["i=2782", "i=3875"], uint(subscription.subscriptionId));
  const raised = await until(() => events.find((e) => e.ConditionName === "DissipationExceeded"), "the alarm", 60000);
  const { status } = await client.call([raised.ConditionId, "i=9111"],
    { dataType: DataType.ByteString, value: raised.EventId }, { dataType: DataType.LocalizedText, value: { text: "Seen" } });
  assert.equal(status, "Good");
  await until(() => events.some((e) => e.ConditionName === "DissipationExceeded" && e["AckedState/Id"]));
});

test("Ctrl+C stops it cleanly", async () => {
  assert.equal(await gateway.stop("SIGINT"), 0);
  assert.doesNotMatch(gateway.log, /Exception/);
});
