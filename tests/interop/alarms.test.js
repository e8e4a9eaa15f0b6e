// Alarms & Conditions, and event filters. The thermal switch raises and clears an alarm at will.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AttributeIds, Client, DataType, connected, eventFilter, field, id, ua, uint } from "./support/client.js";
import { until, winder } from "./support/gateway.js";

const names = ["Acked", "Stale", "Refreshed", "Shelved", "Disabled", "Filtered", "Other", "Flooded"];
const { gateway, client } = await connected(test, { loops: names.map((name) => ({ ...winder, name })) });
const fields = [
  "EventId", "EventType", "SourceName", "ConditionName", "Severity", "Message", "Retain", "ActiveState/Id", "AckedState/Id", "Comment",
  "ClientUserId", "SuppressedOrShelved", "EnabledState/Id", "NoSuchField",
];
const alarm = (loop) => `${loop}.Alarms.SurfaceTemperatureExceeded`;
const { FilterOperator: Op } = ua;
const literal = (dataType, value) => new ua.LiteralOperand({ value: { dataType, value } });
const element = (index) => new ua.ElementOperand({ index });
const ofType = (type) => ({ filterOperator: Op.OfType, filterOperands: [literal(DataType.NodeId, id(type))] });
const thermalOnly = [
  { filterOperator: Op.Equals, filterOperands: [field("ConditionName"), literal(DataType.String, "SurfaceTemperatureExceeded")] },
];

const answer = async (method, loop, eventId, text = "") => (await client.call([alarm(loop), method],
  { dataType: DataType.ByteString, value: eventId }, { dataType: DataType.LocalizedText, value: { text } })).status;
const acknowledge = (...args) => answer("i=9111", ...args);

/** Follows one loop's thermal alarm. `after` does something, and returns the event that it causes. */
async function follow(loop) {
  const subscription = await client.subscribe();
  const events = await client.events(subscription, fields, { notifier: loop, where: thermalOnly });
  const after = async (act) => {
    const count = events.length;
    await act();
    return until(() => events[count], "the next event");
  };
  return { subscription, events, after, trip: (on) => after(() => client.write({ [`${loop}.Inputs.ThermalSwitch`]: on })) };
}

test("an alarm is raised, commented on, acknowledged and cleared, with a new event each time", async () => {
  const { events, after, trip } = await follow("Acked");
  const raised = await trip(true);
  assert.deepEqual(
    [raised.SourceName, raised.Retain, raised["ActiveState/Id"], raised["AckedState/Id"], raised.NoSuchField],
    ["Acked", true, true, false, null],
  );
  assert.equal(raised.ConditionId.toString(), `ns=3;s=${alarm("Acked")}`);
  assert.ok(raised.Severity > 500 && raised.Severity <= 1000);
  assert.equal(await client.value(`${alarm("Acked")}.ActiveState.Id`), true);

  const commented = await after(async () => assert.equal(await answer("i=9029", "Acked", raised.EventId, "Looking"), "Good"));
  assert.deepEqual([commented.Comment.text, commented["AckedState/Id"]], ["Looking", false]);
  const acked = await after(async () =>
    assert.equal(await answer(`${alarm("Acked")}.Acknowledge`, "Acked", commented.EventId, "Fan on"), "Good"),
  );
  assert.deepEqual([acked["AckedState/Id"], acked.Comment.text, acked.ClientUserId, acked.Retain], [true, "Fan on", "anonymous", true]);
  assert.equal(acked.Message.text, raised.Message.text);
  assert.equal(await acknowledge("Acked", acked.EventId), "BadConditionBranchAlreadyAcked");

  const cleared = await trip(false);
  assert.deepEqual([cleared["ActiveState/Id"], cleared.Retain], [false, false]);
  assert.equal(new Set(events.map((e) => e.EventId.toString("hex"))).size, 4);
});

test("a cleared alarm is retained until acknowledged, and an old event never acknowledges a later activation", async () => {
  const { trip } = await follow("Stale");
  const first = await trip(true);
  assert.equal((await trip(false)).Retain, true);
  const second = await trip(true);
  assert.equal(await acknowledge("Stale", first.EventId), "BadEventIdUnknown");
  assert.equal(await acknowledge("Stale", Buffer.from("short")), "BadEventIdUnknown");
  assert.equal(
    (await client.call(["i=2881", "i=9111"], { dataType: DataType.ByteString, value: second.EventId }, { dataType: DataType.Null })).status,
    "BadNodeIdInvalid",
  );
  assert.equal(await acknowledge("Stale", second.EventId), "Good");
  assert.equal(await client.value(`${alarm("Stale")}.AckedState.Id`), true);
});

test("ConditionRefresh repeats the retained alarms, with their own ids, between two markers", async (t) => {
  const raised = await (await follow("Refreshed")).trip(true);
  const { subscription, events } = await follow("Refreshed");
  const refresh = async (caller, subscriptionId) => (await caller.call(["i=2782", "i=3875"], uint(subscriptionId))).status;
  assert.equal(await refresh(client, subscription.subscriptionId), "Good");
  await until(() => events.length === 3);
  assert.deepEqual(events.map((e) => e.EventType.value), [2787, 2915, 2788]);
  assert.deepEqual(events[1].EventId, raised.EventId);

  const stranger = await Client.connect(gateway.url);
  t.after(() => stranger.close());
  assert.equal(await refresh(stranger, subscription.subscriptionId), "BadUserAccessDenied");
  assert.equal(await refresh(client, 1), "BadSubscriptionIdInvalid");
  assert.equal(await refresh(client, (await client.subscribe()).subscriptionId), "BadNothingToDo");
});

test("shelving shows in the events, ends with its time or with the alarm, and leaves the alarm to be acknowledged", async () => {
  const { events, after, trip } = await follow("Shelved");
  const call = async (method, ...inputs) => (await client.call([alarm("Shelved"), method], ...inputs)).status;
  await trip(true);
  assert.equal(await call("i=2947"), "BadConditionNotShelved");
  assert.equal(await call("i=2949", 1e12), "BadShelvingTimeOutOfRange");
  assert.equal((await after(() => call("i=2949", 200))).SuppressedOrShelved, true);
  await until(() => events.length === 3 && !events[2].SuppressedOrShelved);

  const shelved = await after(() => client.call(`${alarm("Shelved")}.ShelvingState.OneShotShelve`));
  assert.equal(await call("i=2948"), "BadConditionAlreadyShelved");
  assert.equal((await client.value(`${alarm("Shelved")}.ShelvingState.CurrentState`)).text, "OneShotShelved");
  await after(async () => assert.equal(await acknowledge("Shelved", shelved.EventId), "Good"));
  assert.equal((await trip(false)).SuppressedOrShelved, false);
});

test("a disabled alarm is silent and not retained, but still counts in AlarmWord", async () => {
  const { events, after } = await follow("Disabled");
  const call = async (method) => (await client.call([alarm("Disabled"), method])).status;
  assert.equal(await call("i=9027"), "BadConditionAlreadyEnabled");
  const disabled = await after(() => call("i=9028"));
  assert.deepEqual([disabled["EnabledState/Id"], disabled.Retain], [false, false]);
  assert.equal(await call("i=9028"), "BadConditionAlreadyDisabled");
  await client.write({ "Disabled.Inputs.ThermalSwitch": true });
  await until(() => client.value(`${alarm("Disabled")}.ActiveState.Id`));
  assert.equal(await client.value("Disabled.Outputs.AlarmWord") & 2, 2);
  assert.equal(await acknowledge("Disabled", disabled.EventId), "BadConditionDisabled");
  const enabled = await after(() => call("i=9027"));
  assert.deepEqual([events.length, enabled["ActiveState/Id"], enabled.Retain], [2, true, true]);
});

test("where clauses choose the events, and a loop delivers only its own", async () => {
  const subscription = await client.subscribe();
  const isOurs = { filterOperator: Op.Like, filterOperands: [field("SourceName"), literal(DataType.String, "F_lt[a-e]%")] };
  const withOurs = (clause) => [{ filterOperator: Op.And, filterOperands: [element(1), element(2)] }, isOurs, ...clause];
  const clauses = {
    alarms: [ofType("i=2782")],
    audits: [
      {
        filterOperator: Op.InList,
        filterOperands: [field("EventType"), literal(DataType.NodeId, id("i=2100")), literal(DataType.NodeId, id("i=2127"))],
      },
    ],
    severe: [
      { filterOperator: Op.Between, filterOperands: [field("Severity"), literal(DataType.Double, 500.5), literal(DataType.Int32, 1000)] },
    ],
    plain: [{ filterOperator: Op.IsNull, filterOperands: [field("ConditionName")] }],
    mild: [
      { filterOperator: Op.Not, filterOperands: [element(3)] },
      { filterOperator: Op.GreaterThan, filterOperands: [field("Severity"), literal(DataType.Byte, 200)] },
    ],
  };
  const seen = {};
  for (const [name, clause] of Object.entries(clauses)) {
    seen[name] = await client.events(subscription, ["EventType"], { where: withOurs(clause) });
  }
  const all = await client.events(subscription, ["SourceName"], { notifier: "Filtered" });
  await client.write({ "Other.Settings.TensionSetpoint": 150, "Filtered.Settings.TensionSetpoint": 150 });
  await client.write({ "Filtered.Inputs.ThermalSwitch": true });
  await until(() => seen.alarms.length > 0 && seen.severe.length > 0 && all.length >= 2);

  const types = Object.fromEntries(Object.entries(seen).map(([name, events]) => [name, events[0].EventType.value]));
  assert.deepEqual(types, { alarms: 2915, audits: 2100, severe: 2915, plain: 2100, mild: 2100 });
  assert.deepEqual([seen.audits.length, seen.plain.length, seen.mild.length], [1, 1, 1]);
  assert.ok(all.every((e) => e.SourceName === "Filtered"));
});

test("an unusable filter is refused, with the element at fault", async () => {
  const { subscriptionId } = await client.subscribe();
  const create = async (nodeId, attributeId, filter) => {
    const itemsToCreate = [{ itemToMonitor: { nodeId, attributeId }, monitoringMode: 0, requestedParameters: { filter } }];
    return (await client.send("CreateMonitoredItems", { subscriptionId, timestampsToReturn: 0, itemsToCreate })).results[0];
  };
  const cast = await create(
    "i=2253",
    AttributeIds.EventNotifier,
    eventFilter(["EventId"], [{ filterOperator: Op.Cast, filterOperands: [] }]),
  );
  assert.equal(cast.statusCode.name, "BadEventFilterInvalid");
  assert.equal(cast.filterResult.whereClauseResult.elementResults[0].statusCode.name, "BadFilterOperatorUnsupported");
  const loop = await create(
    "i=2253",
    AttributeIds.EventNotifier,
    eventFilter(["EventId"], [{ filterOperator: Op.Not, filterOperands: [element(0)] }]),
  );
  assert.equal(loop.statusCode.name, "BadEventFilterInvalid");
  assert.equal((await create("i=2259", AttributeIds.Value, eventFilter(["EventId"]))).statusCode.name, "BadFilterNotAllowed");
});

test("an event queue that overflows says so and asks for a refresh, of which one runs at a time", async () => {
  const subscription = await client.subscribe({ publishingEnabled: false });
  const events = await client.events(subscription, fields, { notifier: "Flooded", where: thermalOnly, queueSize: 3 });
  const { after, trip } = await follow("Flooded");
  let latest = await trip(true);
  for (const comment of ["a", "b", "c"]) latest = await after(() => answer("i=9029", "Flooded", latest.EventId, comment));
  await subscription.setPublishingMode(true);
  await until(() => events.length === 5);
  assert.deepEqual(events.map((e) => e.Comment?.text ?? e.EventType.value), [3035, 2789, "a", "b", "c"]);

  await subscription.setPublishingMode(false);
  const refresh = async (item) => (await client.call(["i=2782", "i=12912"], uint(subscription.subscriptionId), uint(item))).status;
  assert.deepEqual([await refresh(9), await refresh(1), await refresh(1)], ["BadMonitoredItemIdInvalid", "Good", "BadRefreshInProgress"]);
  await subscription.setPublishingMode(true);
  await until(() => events.length === 8);
  assert.deepEqual(events.slice(5).map((e) => e.EventType.value), [2787, 2915, 2788]);
});
