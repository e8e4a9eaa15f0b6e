import assert from "node:assert/strict";
import { test } from "node:test";
import { connected, eventFilter, eventOf, id, near, ua } from "./support/client.js";
import { until } from "./support/gateway.js";

const { client } = await connected(test, { history: { interval: 10 } });
const setting = "Winder1.Settings.TensionSetpoint";
const [unset, begin] = [ua.getMinOPCUADate(), new Date(Date.now() - 3600000)];
const valuesOf = (result) => result.historyData.dataValues.map((value) => value.value.value);

async function read(historyReadDetails, { node = setting, continuationPoint, ...more } = {}) {
  const response = await client.send("HistoryRead", {
    historyReadDetails,
    timestampsToReturn: 0,
    nodesToRead: [{ nodeId: id(node), continuationPoint }],
    ...more,
  });
  return response.results?.[0] ?? response;
}

const raw = (startTime, endTime, more) =>
  new ua.ReadRawModifiedDetails({ startTime, endTime, isReadModified: false, returnBounds: false, ...more });
const all = () => read(raw(begin, new Date(Date.now() + 1000)));

async function pages(details, options) {
  const results = [await read(details, options)];
  while (results.at(-1).continuationPoint) {
    results.push(await read(details, { ...options, continuationPoint: results.at(-1).continuationPoint }));
  }
  return results;
}

const series = [180, 110, 150, 120, 170, 130, 160];
for (const value of series) {
  await client.write({ [setting]: value });
  await until(async () => valuesOf(await all()).at(-1) === value, `${value} to be stored`);
}
const times = (await all()).historyData.dataValues.filter((value) => value.statusCode.isGood()).map((value) => value.sourceTimestamp);
const between = (i) => new Date((times[i].getTime() + times[i + 1].getTime()) / 2);

test("raw values come in pages, in both directions, each once", async () => {
  const end = new Date();
  assert.deepEqual((await pages(raw(times[0], end, { numValuesPerNode: 3 }))).map(valuesOf), [[180, 110, 150], [120, 170, 130], [160]]);
  assert.deepEqual((await pages(raw(end, between(0), { numValuesPerNode: 4 }))).map(valuesOf), [[160, 130, 170, 120], [150, 110]]);
  assert.deepEqual((await pages(raw(unset, end, { numValuesPerNode: 2 }))).map(valuesOf), [[160, 130]]);
});

test("the start is included and the end is not, in both directions", async () => {
  assert.deepEqual(valuesOf(await read(raw(times[1], times[3]))), [110, 150]);
  assert.deepEqual(valuesOf(await read(raw(times[3], times[1]))), [120, 150]);
  assert.deepEqual(valuesOf(await read(raw(times[2], times[2]))), [150]);
});

test("bounds are the value on the edge, else the nearest outside, else BadBoundNotFound at the edge", async () => {
  const bounds = { returnBounds: true };
  assert.deepEqual(valuesOf(await read(raw(between(1), between(3), bounds))), [110, 150, 120, 170]);
  assert.deepEqual(valuesOf(await read(raw(times[3], times[1], bounds))), [120, 150, 110]);
  assert.deepEqual((await pages(raw(between(1), between(3), { ...bounds, numValuesPerNode: 3 }))).map(valuesOf), [[110, 150, 120], [170]]);
  const later = new Date(Date.now() + 60000);
  const missing = (await read(raw(times[6], later, bounds))).historyData.dataValues.at(-1);
  assert.deepEqual([missing.statusCode.name, missing.sourceTimestamp.getTime()], ["BadBoundNotFound", later.getTime()]);
});

test("aggregates agree with the sums done here", async () => {
  const processed = (name, startTime, endTime, processingInterval = 0) =>
    read(
      new ua.ReadProcessedDetails({
        startTime,
        endTime,
        processingInterval,
        aggregateType: [ua.AggregateFunction[name]],
        aggregateConfiguration: { useServerCapabilitiesDefaults: true },
      }),
    );
  const overTime = (height) => [1, 2, 3, 4].reduce((sum, i) => sum + height(i) * (times[i + 1] - times[i]), 0) / (times[5] - times[1]);
  const [TimeAverage, TimeAverage2] = [overTime((i) => (series[i] + series[i + 1]) / 2), overTime((i) => series[i])];
  for (const [name, expected] of Object.entries({ Average: 137.5, Minimum: 110, Maximum: 170, Count: 4, TimeAverage, TimeAverage2 })) {
    near(valuesOf(await processed(name, times[1], times[5]))[0], expected, 0.002);
  }
  const halves = await processed("TimeAverage", times[1], times[2], (times[2] - times[1]) / 2);
  [120, 140].forEach((expected, i) => near(valuesOf(halves)[i], expected, 0.002));
  const counts = valuesOf(await processed("Count", between(0), between(5), 100));
  assert.equal(counts.length, Math.ceil((between(5) - between(0)) / 100));
  assert.equal(counts.reduce((sum, count) => sum + count), 5);
  assert.equal(
    (await processed("Average", new Date("2001-01-01"), new Date("2001-01-02"))).historyData.dataValues[0].statusCode.name,
    "BadNoData",
  );
  assert.equal((await processed("Range", times[0], times[1])).statusCode.name, "BadAggregateNotSupported");
  assert.equal((await processed("Count", times[0], times[0])).statusCode.name, "BadInvalidArgument");
});

test("events are read by filter, in pages and in both directions", async () => {
  const fields = ["NewValue", "NoSuchField"];
  const filter = eventFilter(fields, [
    {
      filterOperator: ua.FilterOperator.OfType,
      filterOperands: [new ua.LiteralOperand({ value: { dataType: "NodeId", value: id("i=2100") } })],
    },
  ]);
  const changes = async (startTime, endTime) =>
    (await pages(new ua.ReadEventDetails({ startTime, endTime, numValuesPerNode: 4, filter }), { node: "Winder1" })).flatMap((page) =>
      page.historyData.events.map((event) => eventOf(fields, event.eventFields)),
    );
  const forward = await changes(begin, new Date());
  assert.deepEqual(forward.map((event) => [event.NewValue, event.NoSuchField]), series.slice(1).map((value) => [value, null]));
  assert.deepEqual(await changes(new Date(), begin), forward.toReversed());
});

test("HistoryRead names what is wrong, and frees a continuation point on request", async () => {
  const status = async (...request) => ((result) => result.fault ?? result.statusCode.name)(await read(...request));
  const paged = raw(begin, new Date(), { numValuesPerNode: 1 });
  assert.equal(await status(raw(new Date("2001-01-01"), new Date("2001-01-02"))), "GoodNoData");
  assert.equal(await status(raw(unset, unset)), "BadHistoryOperationInvalid");
  assert.equal(await status(paged, { node: "Winder1.Outputs.ScanCount" }), "BadHistoryOperationUnsupported");
  assert.equal(await status(paged, { timestampsToReturn: 3 }), "BadTimestampsToReturnInvalid");
  const average = { startTime: begin, endTime: new Date(), aggregateType: [ua.AggregateFunction.Average] };
  const processed = (more) => status(new ua.ReadProcessedDetails({ ...average, ...more }));
  assert.equal(await processed({ aggregateType: [] }), "BadAggregateListMismatch");
  assert.equal(await processed({ aggregateConfiguration: { percentDataGood: 10, percentDataBad: 10 } }), "BadAggregateInvalidInputs");
  assert.equal(await processed({ startTime: unset }), "BadInvalidTimestampArgument");
  const timeless = new ua.ReadEventDetails({ startTime: unset, endTime: unset, filter: eventFilter([]) });
  assert.equal(await status(timeless, { node: "Winder1" }), "BadInvalidTimestampArgument");
  const { continuationPoint } = await read(paged);
  assert.equal(await status(paged, { continuationPoint, releaseContinuationPoints: true }), "Good");
  assert.equal(await status(paged, { continuationPoint }), "BadContinuationPointInvalid");
  assert.equal((await client.session.readHistoryValue(id(setting), begin, new Date())).statusCode.name, "Good");
  assert.equal(await client.value(setting, ua.AttributeIds.Historizing), true);
});

test("a value at a given time is the last one before it, and so is the Interpolative aggregate", async () => {
  const future = new Date(Date.now() + 3600000);
  const shown = (result) => result.historyData.dataValues.map(({ value, statusCode }) => [value.value, statusCode.value]);
  const [interpolated, extrapolated, noData] =
    [0x0402, ua.StatusCodes.UncertainDataSubNormal.value + 0x0402, ua.StatusCodes.BadNoData.value];
  const last = valuesOf(await all()).at(-1);
  for (const useSimpleBounds of [true, false]) {
    const result = await read(new ua.ReadAtTimeDetails({ reqTimes: [between(3), times[1], begin, future], useSimpleBounds }));
    assert.deepEqual(shown(result), [[120, interpolated], [110, 0], [null, noData], [last, extrapolated]]);
    assert.deepEqual(result.historyData.dataValues[0].sourceTimestamp.getTime(), between(3).getTime());
  }
  const processingInterval = between(4) - between(1);
  const details = (startTime, endTime) => new ua.ReadProcessedDetails({
    startTime, endTime, processingInterval, aggregateType: [ua.coerceNodeId(ua.AggregateFunction.Interpolative)],
    aggregateConfiguration: { useServerCapabilitiesDefaults: true },
  });
  assert.deepEqual(shown(await read(details(between(1), new Date(+between(4) + 1)))), [[110, interpolated], [170, interpolated]]);
  assert.deepEqual(valuesOf(await read(details(between(4), new Date(between(1) - 1)))), [170, 110]);
});
