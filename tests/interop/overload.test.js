// A client that misbehaves costs only itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { AttributeIds, Client, connected, eventFilter, field, id, started, ua, uint, variant } from "./support/client.js";
import { openServer, until } from "./support/gateway.js";
import { byPassword } from "./support/pki.js";
import { Wire, words } from "./support/wire.js";

const { gateway, client } = await connected(test);
const { port } = gateway;
const namespaces = (count) => ({ nodesToRead: Array(count).fill({ nodeId: "i=2255", attributeId: AttributeIds.Value }) });

async function othersGoOn() {
  const scan = await client.value("Winder1.Outputs.ScanCount");
  assert.equal((await client.call("Winder1.Exchange", 120, 100, 0, true)).status, "Good");
  await until(async () => await client.value("Winder1.Outputs.ScanCount") > scan + 10);
}

test("a client that floods and stops reading is cut off, and the others go on", async (t) => {
  const wire = await Wire.session(t, port);
  wire.socket.pause();
  const body = wire.body("Read", namespaces(10000));
  for (let i = 0; i < 40; i++) wire.post(body, 60000);
  await othersGoOn();
  // A socket that does not read learns of its end only by writing.
  await until(() => wire.post(wire.body("Read", namespaces(1))) && wire.closed, "the connection to be cut");
  await othersGoOn();
});

test("an unfinished message is bounded: in a session to 4 MiB, and without one to 64 KiB", async (t) => {
  for (const [wire, chunks] of [[await Wire.session(t, port), 70], [await Wire.channel(t, port), 2]]) {
    const parts = Array.from({ length: chunks }, () => wire.frame(Buffer.alloc(60000), "C", 99));
    wire.socket.write(parts.shift());
    await othersGoOn();
    assert.match(await wire.refusal(Buffer.concat(parts)) ?? "reset", /BadTcpMessageTooLarge|reset/);
  }
  await gateway.logs(/over 4194304 bytes[^]*over 65536 bytes/);
});

test("values nested without end, and lengths beyond the message, are refused", async (t) => {
  const marker = ua.coerceNodeId("i=2253");
  const write = (wire, variant) => {
    const body = wire.body("Write", { nodesToWrite: [{ nodeId: marker, attributeId: AttributeIds.Value }] });
    return wire.response(wire.post(Buffer.concat([body.subarray(0, -1), Buffer.of(1), variant])));
  };
  const nested = Buffer.concat(Array(100000).fill(Buffer.concat([Buffer.of(0x80 | 24), words(1)])));
  assert.equal((await write(await Wire.session(t, port), nested)).fault, "BadEncodingLimitsExceeded");
  assert.equal(
    (await write(await Wire.session(t, port), Buffer.concat([Buffer.of(0x80 | 11), words(2 ** 31 - 1)]))).fault,
    "BadDecodingError",
  );
  await othersGoOn();
});

test("idle connections make room for a new one, and never push out a session", async (t) => {
  const idle = [];
  for (let i = 0; i < 310; i++) idle.push(await Wire.connect(t, port));
  const late = await Wire.session(t, port);
  assert.equal((await late.send("Read", namespaces(1))).results.length, 1);
  await until(() => idle.filter((wire) => wire.closed).length >= 12);
  await othersGoOn();
});

test("when observers have taken all the sessions they may, the PLC still gets one", async (t) => {
  const full = await started(t, { server: { ...openServer, anonymous: "observer" } });
  await full.command(["user", "add", "plc", "--role", "controller"], "secret of the PLC\n");
  const outcomes = [];
  for (let connection = 0; connection < 12; connection++) {
    const wire = await Wire.channel(t, full.port);
    for (let i = 0; i < 19; i++) {
      await wire.create({ requestedSessionTimeout: 600000 });
      outcomes.push((await wire.send("ActivateSession")).fault ?? "Good");
    }
  }
  assert.deepEqual(outcomes, [...Array(225).fill("Good"), ...Array(3).fill("BadTooManySessions")]);
  const plc = await Client.open(t, full.url, {}, byPassword("plc", "secret of the PLC"));
  assert.deepEqual(await plc.write({ "Winder1.Inputs.Run": true }), ["Good"]);
});

test("a session's subscriptions and a request's items have their limits", async (t) => {
  const wire = await Wire.session(t, port);
  const create = () => wire.send("CreateSubscription", { requestedPublishingInterval: 1000, requestedLifetimeCount: 600 });
  const made = await Promise.all(Array.from({ length: 101 }, create));
  assert.deepEqual(made.slice(-2).map((response) => response.fault), [undefined, "BadTooManySubscriptions"]);
  const item = {
    itemToMonitor: { nodeId: id("Winder1.Outputs.Slip"), attributeId: AttributeIds.Value },
    monitoringMode: 2,
    requestedParameters: { queueSize: 1e6 },
  };
  const { results } = await wire.send("CreateMonitoredItems", {
    subscriptionId: made[0].subscriptionId,
    itemsToCreate: Array(10000).fill(item),
  });
  assert.deepEqual([results[0].revisedQueueSize, results.at(-1).revisedQueueSize, results.at(-1).statusCode.name], [1000, 1, "Good"]);
  await othersGoOn();
  await wire.send("CloseSession", { deleteSubscriptions: true });
});

/** A subscription with this many items on one input, each sampled once a minute, and a way to send requests about it. */
async function manyItems(t, count, monitoringMode) {
  const wire = await Wire.session(t, port);
  const { subscriptionId } = await wire.send("CreateSubscription", { requestedPublishingInterval: 1000, requestedLifetimeCount: 600 });
  const itemToMonitor = { nodeId: id("Winder1.Inputs.AmbientTemperature"), attributeId: AttributeIds.Value };
  const itemsToCreate = Array(count).fill({ itemToMonitor, monitoringMode, requestedParameters: { samplingInterval: 60000 } });
  const { results } = await wire.send("CreateMonitoredItems", { subscriptionId, itemsToCreate });
  return { wire, subscriptionId, items: results.map((result) => result.monitoredItemId) };
}

test("a long chain of items that trigger each other is followed to its end", async (t) => {
  const { wire, subscriptionId, items } = await manyItems(t, 5000, ua.MonitoringMode.Sampling);
  await client.write({ "Winder1.Inputs.AmbientTemperature": 33 });
  const link = (item, i) => wire.post(wire.body("SetTriggering", { subscriptionId, triggeringItemId: items[i], linksToAdd: [item] }));
  items.slice(1).forEach(link);
  const itemsToModify = [{ monitoredItemId: items[0], requestedParameters: { samplingInterval: 0 } }];
  assert.equal((await wire.send("ModifyMonitoredItems", { subscriptionId, itemsToModify })).fault, undefined);
  await wire.send("SetPublishingMode", { subscriptionIds: [subscriptionId], publishingEnabled: true });
  const [{ monitoredItems }] = await until(async () => {
    const { notificationData } = (await wire.send("Publish")).notificationMessage;
    return notificationData.length > 0 && notificationData;
  });
  assert.deepEqual(monitoredItems.map((item) => item.value.value.value), Array(4999).fill(33));
  await wire.send("CloseSession", { deleteSubscriptions: true });
});

test("the methods of a Call stop once their outputs cannot fit a response", async (t) => {
  const { wire, subscriptionId } = await manyItems(t, 5000, ua.MonitoringMode.Disabled);
  const list = { objectId: "i=2253", methodId: "i=11492", inputArguments: [uint(subscriptionId)] };
  const newRoll = { objectId: id("Winder1"), methodId: id("Winder1.NewRoll"), inputArguments: [0, "too late"].map(variant) };
  assert.equal((await wire.send("Call", { methodsToCall: [...Array(999).fill(list), newRoll] })).fault, "BadResponseTooLarge");
  assert.notEqual(await client.value("Winder1.RollId"), "too late");
  await wire.send("CloseSession", { deleteSubscriptions: true });
});

test("slow calls hold up no Read, only so many may wait, and they end with their session", async (t) => {
  const wire = await Wire.session(t, port);
  const inputArguments = ["ZKB-5BN", "winder", "natural", 100, 180, 90, 540, 60, 120, 1, 15, 0, 30].map(variant);
  const check = { objectId: id("Sizing"), methodId: id("Sizing.CheckSelection"), inputArguments };
  const body = wire.body("Call", { methodsToCall: Array(1000).fill(check) });
  const calls = Array.from({ length: 33 }, () => wire.post(body));
  assert.equal((await wire.response(calls.at(-1))).fault, "BadServerTooBusy");
  assert.equal((await wire.send("Read", namespaces(1))).results.length, 1);
  await wire.send("CloseSession");
  assert.equal((await wire.response(calls.at(-2))).fault, "BadSessionClosed");
});

test("event items and acknowledgements have their limits", async (t) => {
  const wire = await Wire.session(t, port);
  const { subscriptionId } = await wire.send("CreateSubscription", { requestedPublishingInterval: 1000, requestedLifetimeCount: 600 });
  const itemToMonitor = { nodeId: "i=2253", attributeId: AttributeIds.EventNotifier };
  const itemsToCreate = Array(1001).fill({ itemToMonitor, monitoringMode: 0, requestedParameters: { filter: eventFilter([]) } });
  const { results } = await wire.send("CreateMonitoredItems", { subscriptionId, itemsToCreate });
  assert.deepEqual(results.slice(-2).map((result) => result.statusCode.name), ["Good", "BadTooManyMonitoredItems"]);
  const subscriptionAcknowledgements = Array(1001).fill({ subscriptionId, sequenceNumber: 1 });
  assert.equal((await wire.send("Publish", { subscriptionAcknowledgements })).fault, "BadTooManyOperations");
  await wire.send("CloseSession", { deleteSubscriptions: true });
});

test("costly event filters share one budget, which is free again when they go", async (t) => {
  const wire = await Wire.session(t, port);
  const pattern = new ua.LiteralOperand({ value: variant("%hot%") });
  const like = { filterOperator: ua.FilterOperator.Like, filterOperands: [field("Message"), pattern] };
  const item = {
    itemToMonitor: { nodeId: "i=2253", attributeId: AttributeIds.EventNotifier },
    monitoringMode: 2,
    requestedParameters: { filter: eventFilter(["Message"], Array(50).fill(like)) },
  };
  for (let round = 0; round < 2; round++) {
    const { subscriptionId } = await wire.send("CreateSubscription", { requestedPublishingInterval: 1000, requestedLifetimeCount: 600 });
    const { results } = await wire.send("CreateMonitoredItems", { subscriptionId, itemsToCreate: Array(21).fill(item) });
    assert.deepEqual(results.map((result) => result.statusCode.name), [...Array(20).fill("Good"), "BadResourceUnavailable"]);
    await wire.send("DeleteSubscriptions", { subscriptionIds: [subscriptionId] });
  }
});

/** Eight HistoryReads of 100,000 values each, whose answers are left unread. Decoding them would take node-opcua long. */
async function largeHistoryReads(t) {
  const wire = await Wire.session(t, port);
  const [startTime, endTime] = [new Date(Date.now() - 20000), new Date(Date.now() - 10000)];
  const nodesToRead = Array(10).fill({ nodeId: id("Winder1.Outputs.Diameter") });
  const aggregateType = nodesToRead.map(() => ua.coerceNodeId(ua.AggregateFunction.Count));
  const historyReadDetails = new ua.ReadProcessedDetails(
    { startTime, endTime, processingInterval: 1, aggregateType, aggregateConfiguration: { useServerCapabilitiesDefaults: true } });
  const body = wire.body("HistoryRead", { historyReadDetails, timestampsToReturn: 2, nodesToRead });
  wire.socket.removeAllListeners("data").pause();
  for (let i = 0; i < 8; i++) wire.post(body);
  return wire;
}

test("a client that takes large history reads slowly is waited for, and gets them all, while one that takes nothing is not", async (t) => {
  const slow = await largeHistoryReads(t);
  const closings = () => gateway.log.match(/does not read its responses/g)?.length ?? 0;
  const scans = () => client.value("Winder1.Outputs.ScanCount");
  const [before, start, bytesPerScan, bytesPerValue] = [closings(), await scans(), 400, 26];
  let received = 0;

  // 40 kB/s, for as long as it takes to give up on two silent clients, one after the other.
  for (const silent of [1, 2]) {
    await largeHistoryReads(t);
    await until(async () => {
      if (received < (await scans() - start) * bytesPerScan) received += slow.socket.read(4000)?.length ?? 0;
      return closings() >= before + silent;
    });
  }
  slow.socket.on("data", (data) => (received += data.length)).resume();
  await until(() => received > 8 * 100000 * bytesPerValue || slow.closed);
  assert.ok(!slow.closed);
});
