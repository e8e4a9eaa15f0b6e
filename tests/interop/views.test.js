import assert from "node:assert/strict";
import { test } from "node:test";
import { AttributeIds, DataType, connected, id, ua } from "./support/client.js";
import { winder } from "./support/gateway.js";
import { Wire } from "./support/wire.js";

const { gateway, client } = await connected(test, {
  loops: Array.from({ length: 1100 }, (_, i) => ({ ...winder, name: `W${i}` })),
  scanPeriod: 500,
});
const wire = await Wire.session(test, gateway.port);
const browse = async (node, more, request) =>
  (await wire.send("Browse", { nodesToBrowse: [{ nodeId: id(node), resultMask: 63, includeSubtypes: true, ...more }], ...request }))
    .results[0];
const next = async (point, releaseContinuationPoints = false, by = wire) =>
  (await by.send("BrowseNext", { continuationPoints: [point], releaseContinuationPoints })).results[0];
const names = (result) => result.references.map((reference) => reference.browseName.name);
const read = async (node, more, request) =>
  (await wire.send("Read", { nodesToRead: [{ nodeId: id(node), attributeId: AttributeIds.Value, ...more }], ...request })).results[0];

test("Browse honours direction, reference type, subtypes and both masks", async () => {
  assert.deepEqual(names(await browse("W0", { referenceTypeId: "i=47", nodeClassMask: 1 })), [
    "Inputs", "Settings", "Outputs", "Utilization", "Diagnostics", "Learnt", "Alarms",
  ]);
  assert.deepEqual(names(await browse("W0", { referenceTypeId: "i=40" })), ["TensionLoopType"]);
  assert.deepEqual(names(await browse("W0", { referenceTypeId: "i=33", includeSubtypes: false })), []);
  assert.deepEqual(names(await browse("W0.Outputs.Slip", { browseDirection: 1 })), ["Outputs"]);
  const [bare] = (await browse("W0", { resultMask: 0, referenceTypeId: "i=47" })).references;
  assert.deepEqual([`${bare.nodeId}`, bare.browseName.name, bare.nodeClass], ["ns=3;s=W0.Inputs", null, 0]);
});

test("an alarm's members look the same before and after they are read, and lead back to it", async () => {
  const alarm = "W7.Alarms.WebBreak";
  async function tree(node) {
    const { references } = await browse(node, { referenceTypeId: "i=33", browseDirection: 2 });
    const [parent, ...others] = references.filter((reference) => !reference.isForward).map((reference) => reference.nodeId.value);
    assert.deepEqual([parent, others], [node.slice(0, node.lastIndexOf(".")), []]);
    const members = references.filter((reference) => reference.isForward).map((reference) => reference.nodeId.value);
    return [...members, ...(await Promise.all(members.map(tree))).flat()];
  }

  const before = await tree(alarm);
  for (const member of ["ActiveState.Id", "ShelvingState.CurrentState.Id", "Acknowledge.InputArguments"]) {
    assert.ok(before.includes(`${alarm}.${member}`), member);
  }
  for (const node of before) assert.equal((await read(node, { attributeId: AttributeIds.NodeId })).value.value.value, node);
  assert.deepEqual(await tree(alarm), before);
  for (const wrong of ["Nothing", "ActiveState.Nothing", "ActiveState.Id.Id", "ActiveState.", "Id"]) {
    assert.equal((await browse(`${alarm}.${wrong}`)).statusCode.name, "BadNodeIdUnknown");
    assert.equal((await read(`${alarm}.${wrong}`)).statusCode.name, "BadNodeIdUnknown");
  }
});

test("Browse names what is wrong", async () => {
  assert.equal((await browse("Nothing")).statusCode.name, "BadNodeIdUnknown");
  assert.equal((await browse("W0", { referenceTypeId: "i=85" })).statusCode.name, "BadReferenceTypeIdInvalid");
  assert.equal((await browse("W0", { browseDirection: 3 })).statusCode.name, "BadBrowseDirectionInvalid");
  assert.equal((await wire.send("Browse", { view: { viewId: "i=85" }, nodesToBrowse: [{ nodeId: "i=85" }] })).fault, "BadViewIdUnknown");
});

test("a large folder comes in pages unasked, and a continuation point serves one session once", async (t) => {
  const first = await browse("Loops", { referenceTypeId: "i=35" });
  assert.equal(
    (await next(first.continuationPoint, false, await Wire.session(t, gateway.port))).statusCode.name,
    "BadContinuationPointInvalid",
  );
  const rest = await next(first.continuationPoint);
  assert.deepEqual([...names(first), ...names(rest)], Array.from({ length: 1100 }, (_, i) => `W${i}`));
  assert.equal(rest.continuationPoint, null);
  assert.equal((await next(first.continuationPoint)).statusCode.name, "BadContinuationPointInvalid");

  const { continuationPoint } = await browse("Loops", {}, { requestedMaxReferencesPerNode: 3 });
  assert.deepEqual(names(await next(continuationPoint, true)), []);
  assert.equal((await next(continuationPoint)).statusCode.name, "BadContinuationPointInvalid");
  const { results } = await wire.send("Browse", {
    nodesToBrowse: Array(101).fill({ nodeId: id("Loops") }),
    requestedMaxReferencesPerNode: 1,
  });
  assert.deepEqual(results.slice(-2).map((result) => result.statusCode.name), ["Good", "BadNoContinuationPoints"]);
  assert.ok((await browse("Loops", {}, { requestedMaxReferencesPerNode: 1 })).continuationPoint);
});

test("TranslateBrowsePaths finds a node by its names", async () => {
  const step = (name) => ({ referenceTypeId: "i=33", includeSubtypes: true, targetName: { name } });
  const results = await client.session.translateBrowsePath([
    ua.makeBrowsePath("ObjectsFolder", "/3:Loops/3:W7/2:Outputs/2:SetCurrent.EURange"),
    ua.makeBrowsePath("ObjectsFolder", "/3:Loops/3:Nothing"),
    new ua.BrowsePath({ startingNode: "i=85", relativePath: { elements: [] } }),
    new ua.BrowsePath({ startingNode: "i=85", relativePath: { elements: [step(""), step("Server")] } }),
  ]);
  assert.deepEqual(results.map((result) => result.statusCode.name), ["Good", "BadNoMatch", "BadNothingToDo", "BadBrowseNameInvalid"]);
  assert.deepEqual(
    results[0].targets.map((target) => [`${target.targetId}`, target.remainingPathIndex]),
    [["ns=3;s=W7.Outputs.SetCurrent.EURange", 0xffffffff]],
  );
});

test("registered nodes can be read and unregistered", async () => {
  const registered = await client.session.registerNodes([id("W9.Settings.TensionSetpoint")]);
  assert.equal(await client.value(registered[0]), 180);
  await client.session.unregisterNodes(registered);
});

test("Read names what is wrong, and gives only the timestamps asked for", async () => {
  for (const [node, more, status] of [
    ["Nothing", {}, "BadNodeIdUnknown"],
    ["W0", {}, "BadAttributeIdInvalid"],
    ["W0.Outputs.Slip", { attributeId: AttributeIds.Executable }, "BadAttributeIdInvalid"],
    ["i=2290", {}, "BadNotReadable"],
    ["W0", { attributeId: AttributeIds.BrowseName, dataEncoding: "Default Binary" }, "BadDataEncodingInvalid"],
    ["i=2256", { dataEncoding: "Default XML" }, "BadDataEncodingUnsupported"],
    ["i=2256", { dataEncoding: "Default Binary" }, "Good"],
  ]) {
    assert.equal((await read(node, more)).statusCode.name, status, node);
  }
  const nodesToRead = [{ nodeId: "i=2259", attributeId: AttributeIds.Value }];
  assert.equal((await wire.send("Read", { nodesToRead, maxAge: -1 })).fault, "BadMaxAgeInvalid");
  assert.equal((await wire.send("Read", { nodesToRead, timestampsToReturn: 4 })).fault, "BadTimestampsToReturnInvalid");
  const stamps = async (timestampsToReturn, more) => {
    const value = await read("W0.Outputs.Diameter", more, { timestampsToReturn });
    return [Boolean(value.sourceTimestamp), Boolean(value.serverTimestamp)];
  };
  assert.deepEqual(await Promise.all([0, 1, 2, 3].map((which) => stamps(which))), [
    [true, false],
    [false, true],
    [true, true],
    [false, false],
  ]);
  assert.deepEqual(await stamps(2, { attributeId: AttributeIds.BrowseName }), [false, true]);
});

test("an index range slices arrays and strings", async () => {
  const slice = async (node, range) => {
    const body = wire.body("Read", { nodesToRead: [{ nodeId: node, attributeId: AttributeIds.Value, indexRange: "7:8" }] });
    body.write(range, body.lastIndexOf("7:8"));
    const [result] = (await wire.response(wire.post(body))).results;
    return result.statusCode.isGood() ? result.value.value : result.statusCode.name;
  };
  assert.deepEqual(await slice("i=2255", "2:3"), ["urn:opcgateway:tension", "urn:opcgateway:plant"]);
  assert.deepEqual(await slice("i=2255", "5:9"), ["http://opcfoundation.org/UA/Machinery/"]);
  assert.deepEqual(await slice("i=2255", "002"), ["urn:opcgateway:tension"]);
  assert.equal(await slice("i=2261", "0:2"), "Opc");
  assert.deepEqual(await Promise.all(["8:9", "2:2", "a:b"].map((range) => slice("i=2255", range))),
    ["BadIndexRangeNoData", "BadIndexRangeInvalid", "BadIndexRangeInvalid"]);
});

test("Write takes a timestamp and a Good status, and no other status", async () => {
  const write = (more) => ({
    nodeId: id("W0.Inputs.LineSpeed"),
    attributeId: AttributeIds.Value,
    value: { value: { dataType: DataType.Double, value: 1 }, ...more },
  });
  const { results } = await wire.send("Write", {
    nodesToWrite: [write({ sourceTimestamp: new Date() }), write({ statusCode: ua.StatusCodes.Uncertain })],
  });
  assert.deepEqual(results.map((status) => status.name), ["Good", "BadWriteNotSupported"]);
});

test("Call names what is wrong, and takes the type's method as well as the object's", async () => {
  for (const [method, inputs, status] of [
    [["Nothing", "W0.ComputeExcitation"], [1, 100], "BadNodeIdUnknown"], [["W1", "W0.ComputeExcitation"], [1, 100], "BadMethodInvalid"],
    ["W0.ComputeExcitation", [1], "BadArgumentsMissing"], ["W0.ComputeExcitation", [1, 100, 3], "BadTooManyArguments"],
    [["W0", "ns=2;s=TensionLoopType.ComputeExcitation"], [1, 100], "Good"],
    [["ns=2;s=TensionLoopType", "ns=2;s=TensionLoopType.ComputeExcitation"], [1, 100], "BadNotExecutable"],
  ]) {
    assert.equal((await client.call(method, ...inputs)).status, status);
  }
  assert.deepEqual(await client.call("W0.ComputeExcitation", 1, "wide"), {
    status: "BadInvalidArgument",
    inputs: ["Good", "BadTypeMismatch"],
    outputs: [],
  });
});

test("a group lists its variables in one order, whichever of them were read first", async () => {
  const members = async (loop) => names(await browse(`${loop}.Outputs`, { referenceTypeId: "i=47" }));
  for (const name of ["FallbackSlip", "Valid.NoSuchMember", "Slip.EURange"]) await read(`W901.Outputs.${name}`);
  const untouched = await members("W900");
  assert.ok(untouched.length > 30 && untouched.includes("FallbackSlip"), `${untouched}`);
  assert.deepEqual(await members("W901"), untouched);
});
