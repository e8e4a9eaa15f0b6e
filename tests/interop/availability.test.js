// No client's work keeps the PLC or an alarm client waiting, or shuts it out.
import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { AttributeIds, Client, connected, eventFilter, eventOf, field, id, ua, uint, variant } from "./support/client.js";
import { Gateway, openServer, until, winder } from "./support/gateway.js";
import { Wire } from "./support/wire.js";

// Every loop but the first loses its inputs, and so has an alarm.
const names = Array.from({ length: 200 }, (_, i) => `W${i}`);
const loops = names.map((name, i) => ({ ...winder, name, inputTimeout: i === 0 ? 60000 : 100 }));
const { gateway, client } = await connected(test, { loops, scanPeriod: 50, server: { ...openServer, browseCatalog: false } });
const value = (name) => ({ nodeId: id(name), attributeId: AttributeIds.Value });
const exchange = (loop) => ({ objectId: id(loop), methodId: id(`${loop}.Exchange`), inputArguments: [120, 100, 0, true].map(variant) });

async function subscribed(t, session) {
  const wire = await Wire.session(t, gateway.port, {}, session);
  const { subscriptionId } = await wire.send("CreateSubscription",
    { requestedPublishingInterval: 50, requestedLifetimeCount: 6000, publishingEnabled: true });
  const monitor = async (itemsToCreate) => (await wire.send("CreateMonitoredItems", { subscriptionId, itemsToCreate })).results;
  return { wire, subscriptionId, monitor };
}

const eventItem = (queueSize, filter) => ({
  itemToMonitor: { nodeId: "i=2253", attributeId: AttributeIds.EventNotifier },
  monitoringMode: 2,
  requestedParameters: { queueSize, filter, discardOldest: true },
});

test("the PLC's Exchange goes on while another client first reads every alarm of 200 loops", async (t) => {
  const [plc, scada] = [await Wire.session(t, gateway.port), await Wire.session(t, gateway.port)];
  const alarms = (await client.session.browse({ nodeId: id("W0.Alarms"), referenceTypeId: "HasComponent", resultMask: 63 })).references;
  const nodesToRead = names.flatMap((loop) => alarms.flatMap(({ browseName }) =>
    ["ActiveState", "AckedState"].map((state) => value(`${loop}.Alarms.${browseName.name}.${state}.Id`)))).slice(0, 10000);
  const cycle = async () => assert.equal((await plc.send("Call", { methodsToCall: [exchange("W0")] })).results[0].statusCode.name, "Good");
  await cycle();
  const reading = scada.post(scada.body("Read", { nodesToRead }), 60000);
  let cycles = 0;
  for (; !scada.responses.has(reading); cycles++) await cycle();
  assert.ok(scada.responses.get(reading).results.every((result) => typeof result.value.value === "boolean"));
  assert.ok(cycles >= 10, `only ${cycles} cycles were served meanwhile`);
});

test("when a historian has taken every queue, an alarm client still gets one, and a refresh of any size", async (t) => {
  await client.session.call(names.slice(1).map(exchange));
  await until(async () => (await client.session.read(names.slice(1).map((loop) => value(`${loop}.Alarms.InputLost.ActiveState.Id`))))
    .every((active) => active.value.value));
  const historian = await subscribed(t);
  const item = { itemToMonitor: value("W0.Settings.TaperAmount"), monitoringMode: 0, requestedParameters: { queueSize: 1000 } };
  assert.equal((await historian.monitor(Array(2200).fill(item))).at(-1).revisedQueueSize, 1);

  const fields = ["EventType", "ConditionName", "SourceName"];
  for (const queueSize of [1000, 10]) {
    const { wire, subscriptionId, monitor } = await subscribed(t);
    assert.equal((await monitor([eventItem(queueSize, eventFilter(fields))]))[0].revisedQueueSize, queueSize);
    await wire.send("Call", { methodsToCall: [{ objectId: "i=2782", methodId: "i=3875", inputArguments: [uint(subscriptionId)] }] });
    const seen = [];
    const place = (type) => seen.findIndex((event) => event.EventType.value === type);
    while (place(ua.ObjectTypeIds.RefreshEndEventType) < 0) {
      const [list] = (await wire.send("Publish")).notificationMessage.notificationData;
      seen.push(...(list?.events ?? []).map((event) => eventOf(fields, event.eventFields)));
    }
    const refreshed = seen.slice(place(ua.ObjectTypeIds.RefreshStartEventType), place(ua.ObjectTypeIds.RefreshEndEventType));
    assert.deepEqual(refreshed.filter((event) => event.ConditionName === "InputLost").map((event) => event.SourceName), names.slice(1));
    assert.equal(place(ua.ObjectTypeIds.RefreshRequiredEventType), -1);
    await wire.send("CloseSession", { deleteSubscriptions: true });
  }
  await historian.wire.send("CloseSession", { deleteSubscriptions: true });
});

test("a filter may name any of the standard's event types", async (t) => {
  const space = ua.AddressSpace.create();
  t.after(() => space.dispose());
  await ua.generateAddressSpace(space, [ua.nodesets.standard]);
  const below = (type) => [type.nodeId, ...type.findReferencesAsObject("HasSubtype").flatMap(below)];
  const types = below(space.findObjectType("BaseEventType"));
  assert.ok(types.some((type) => type.value === ua.ObjectTypeIds.TripAlarmType));
  const { wire, monitor } = await subscribed(t);
  const results = await monitor([...types, id("i=999999")].map((type) => eventItem(10, new ua.EventFilter({
    selectClauses: [{ typeDefinitionId: type, attributeId: AttributeIds.Value, browsePath: ["Message"] }],
    whereClause: { elements: [ua.ofType(type)] },
  }))));
  assert.deepEqual(results.map((result) => result.statusCode.name), [...types.map(() => "Good"), "BadEventFilterInvalid"]);

  // asyncua takes its select clauses from the type's node, and has none if that is missing.
  const fieldsOfLimit = await ua.extractFields(client.session, ua.coerceNodeId(ua.ObjectTypeIds.ExclusiveLimitAlarmType));
  assert.ok(["Message", "ActiveState", "LimitState"].every((name) => fieldsOfLimit.some(({ path }) => path[0].name === name)));
  const nodes = await client.session.read(types.map((nodeId) => ({ nodeId, attributeId: AttributeIds.BrowseName })));
  assert.deepEqual(nodes.map((node) => node.value.value?.name), types.map((type) => space.findNode(type).browseName.name));
  await wire.send("CloseSession", { deleteSubscriptions: true });
});

test("the items of a client that has gone make room, and those of a living one do not", async (t) => {
  const items = Array(600).fill({ ...eventItem(10, eventFilter([])), monitoringMode: 0 });
  const granted = async (s) => (await s.monitor(items)).filter((result) => result.statusCode.isGood()).length;
  const [crashed, restarted] = [await subscribed(t), await subscribed(t)];
  assert.deepEqual([await granted(crashed), await granted(restarted)], [600, 400]);
  crashed.wire.socket.destroy();
  // The gateway may notice the crash in the middle of a request.
  let more = 0;
  await until(async () => (more += await granted(restarted)) >= 600);
  assert.equal(more, 600);
  await restarted.wire.send("CloseSession", { deleteSubscriptions: true });
});

test("a client that has gone also gives up its share of the where operands and of the triggering links", async (t) => {
  const pattern = new ua.LiteralOperand({ value: variant("%hot%") });
  const like = { filterOperator: ua.FilterOperator.Like, filterOperands: [field("Message"), pattern] };
  const costly = { ...eventItem(10, eventFilter([], Array(50).fill(like))), monitoringMode: 0 };
  const filters = async (s) => (await s.monitor(Array(12).fill(costly))).filter((result) => result.statusCode.isGood()).length;
  const links = async ({ wire, subscriptionId, monitor }) => {
    const ids = (await monitor(Array(5000).fill({ itemToMonitor: value("W0.Settings.TaperAmount"), monitoringMode: 0 })))
      .map((result) => result.monitoredItemId);
    const responses = await Promise.all(ids.slice(0, 30).map((triggeringItemId) =>
      wire.send("SetTriggering", { subscriptionId, triggeringItemId, linksToAdd: ids })));
    return responses.flatMap((response) => response.addResults).filter((status) => status.isGood()).length;
  };
  for (const [granted, wanted, left] of [[filters, 12, 8], [links, 150000, 100000]]) {
    const [crashed, early, restarted] = [await subscribed(t), await subscribed(t), await subscribed(t)];
    assert.deepEqual([await granted(crashed), await granted(early)], [wanted, left]);
    await early.wire.send("CloseSession", { deleteSubscriptions: true });
    await crashed.wire.refusal(Buffer.alloc(8)); // unlike a hang-up, this shows when the server has let go
    assert.equal(await granted(restarted), wanted);
    await restarted.wire.send("CloseSession", { deleteSubscriptions: true });
  }
});

test("the 13th unclean restart of a client with 20,000 items gets them all", async (t) => {
  let wire, request;
  for (let restart = 0; restart <= 13; restart++) {
    wire?.socket.destroy();
    const s = await subscribed(t);
    wire = s.wire;

    // Encoded once, since that is slow; the subscription's id follows the header.
    const fields = { subscriptionId: s.subscriptionId, itemsToCreate: [] };
    const head = wire.body("CreateMonitoredItems", fields).subarray(0, -4);
    request ??= wire.body("CreateMonitoredItems",
      { ...fields, itemsToCreate: Array(10000).fill({ itemToMonitor: { nodeId: "i=2255", attributeId: 1 }, monitoringMode: 0 }) });
    const posted = [1, 2].map(() => wire.post(Buffer.concat([head, request.subarray(head.length)]), 60000));
    const responses = await Promise.all(posted.map((requestId) => wire.response(requestId)));
    assert.ok(responses.every(({ results }) => results.every((result) => result.statusCode.isGood())), `restart ${restart}`);
  }
});

test("panels that retry an old password do not keep the right one out", async (t) => {
  await gateway.command(["user", "add", "hmi", "--role", "observer"], "the new secret\n");
  const attempt = async (password) => {
    const wire = await Wire.channel(t, gateway.port);
    await wire.create();
    return { wire, done: wire.logIn("hmi", password) };
  };
  const refusals = () => gateway.log.match(/Refused hmi/g)?.length ?? 0;
  assert.equal((await (await attempt("the old secret")).done).fault, "BadUserAccessDenied");
  const panels = await Promise.all(Array.from({ length: 8 }, () => attempt("the old secret")));
  let refused = 0;
  panels.forEach(({ done }) => done.then(() => refused++));
  await until(() => refusals() > 1);
  assert.equal((await (await attempt("the new secret")).done).fault, undefined);
  assert.ok(refused < panels.length, "the right password waited for all the panels");
  panels.forEach(({ wire }) => wire.socket.destroy());
  await gateway.logs(/The client left before its password was checked/);
});

test("a catalogue that is hidden from browsing can still be read", async () => {
  const listed = (await client.session.browse("i=85")).references.map((reference) => reference.browseName.name);
  assert.deepEqual([listed.includes("Loops"), listed.includes("Catalog")], [true, false]);
  assert.match(await client.value("Catalog.ZKB-5BN.Maker"), /Mitsubishi/);
});

test("with the file that init writes, an import of everything under Objects meets no tag of the catalogue", async (t) => {
  const fresh = new Gateway();
  t.after(() => fresh.dispose());
  rmSync(fresh.config);
  await fresh.command(["init"]);
  writeFileSync(fresh.config, readFileSync(fresh.config, "utf8").replace(/^( {2}port:) \d+/gm, "$1 0")
    .replace("security: secure", "security: none").replace("anonymous: none", "anonymous: observer"));
  const { session } = await Client.open(t, (await fresh.start()).url);
  const met = new Set();
  for (const pending = ["i=85"]; pending.length > 0;) {
    const batch = pending.splice(0, 500);
    const results = await session.browse(batch.map((nodeId) => ({ nodeId, includeSubtypes: true, referenceTypeId: "i=33" })));
    for (const nodeId of results.flatMap((result) => result.references.map((reference) => `${reference.nodeId}`))) {
      if (!met.has(nodeId)) pending.push(nodeId);
      met.add(nodeId);
    }
  }
  assert.ok([...met].some((nodeId) => nodeId.endsWith(".Outputs.SetCurrent")));
  assert.deepEqual([...met].filter((nodeId) => nodeId.includes("s=Catalog")), []);
});
