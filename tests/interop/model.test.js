import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { AttributeIds, DataType, connected, ua } from "./support/client.js";
import { root } from "./support/gateway.js";

const { client } = await connected(test);
const attributes = Object.values(AttributeIds).filter((value) => value >= 1 && value <= AttributeIds.DataTypeDefinition);
const batches = (items, size) => Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));

/** Every node that can be reached from Root, with its references. */
const nodes = new Map();
for (let pending = ["ns=0;i=84"]; pending.length > 0;) {
  const found = new Set();
  for (const batch of batches(pending, 200)) {
    const results = await client.session.browse(
      batch.map((nodeId) => ({ nodeId, browseDirection: 2, referenceTypeId: null, resultMask: 63 })),
    );
    for (const [i, result] of results.entries()) {
      assert.equal(result.statusCode.name, "Good", batch[i]);
      while (result.continuationPoint) {
        const next = await client.session.browseNext(result.continuationPoint, false);
        Object.assign(result, next, { references: [...result.references, ...next.references] });
      }
      nodes.set(batch[i], { references: result.references });
      result.references.forEach((reference) => found.add(`${reference.nodeId}`).add(`${reference.referenceTypeId}`));
    }
  }
  pending = [...found].filter((nodeId) => !nodes.has(nodeId));
}

async function readAll(ids, attributeId) {
  const values = [];
  for (const batch of batches(ids, 5000)) values.push(...await client.session.read(batch.map((nodeId) => ({ nodeId, attributeId }))));
  return values;
}

const related = (nodeId, type, isForward) =>
  nodes
    .get(nodeId)
    .references.filter((reference) => reference.referenceTypeId.value === type && reference.isForward === isForward)
    .map((reference) => `${reference.nodeId}`);
const supertypes = (type) => type ? [type, ...supertypes(related(type, 45, false)[0])] : [];

test("no reference dangles, each has its inverse, and every instance has one type", async () => {
  assert.ok(nodes.has("ns=3;s=Winder1.Alarms.WebBreak") && nodes.has("ns=3;s=Winder1.Outputs.SetCurrent.EURange"));
  const ids = [...nodes.keys()];
  const classes = await readAll(ids, AttributeIds.NodeClass);
  const forward = new Set(
    ids.flatMap((from) =>
      nodes
        .get(from)
        .references.filter((r) => r.isForward)
        .map((r) => `${from} ${r.referenceTypeId} ${r.nodeId}`),
    ),
  );
  for (const [i, nodeId] of ids.entries()) {
    for (const reference of nodes.get(nodeId).references.filter((r) => !r.isForward)) {
      assert.ok(forward.has(`${reference.nodeId} ${reference.referenceTypeId} ${nodeId}`), `${nodeId} from ${reference.nodeId}`);
    }
    assert.equal(related(nodeId, 40, true).length, classes[i].value.value <= ua.NodeClass.Variable ? 1 : 0, nodeId);
  }
});

test("every value has its variable's type and rank", async () => {
  const ids = [...nodes.keys()];
  const [types, ranks, values] = await Promise.all(
    [AttributeIds.DataType, AttributeIds.ValueRank, AttributeIds.Value].map((attribute) => readAll(ids, attribute)),
  );
  let checked = 0;
  for (const [i, nodeId] of ids.entries()) {
    if (!types[i].statusCode.isGood()) continue;
    const [declared, { value }] = [`${types[i].value.value}`, values[i]];
    assert.ok(nodes.has(declared), `${nodeId} has the unknown type ${declared}`);
    if (value.dataType === DataType.Null) continue;
    const builtIn = supertypes(declared).includes("ns=0;i=29") ? [`ns=0;i=${DataType.Int32}`] : supertypes(declared);
    assert.ok(
      (builtIn.includes(`ns=0;i=${value.dataType}`) && value.dataType !== DataType.Variant) || declared === "ns=0;i=24",
      `${nodeId} holds a ${DataType[value.dataType]}`,
    );
    assert.ok(
      ranks[i].value.value < -1 || (ranks[i].value.value === -1) === (value.arrayType === ua.VariantArrayType.Scalar),
      `the rank of ${nodeId}`,
    );
    for (const structure of value.dataType === DataType.ExtensionObject ? [value.value].flat() : []) {
      assert.equal(`${structure.schema.dataTypeNodeId}`, declared, nodeId);
    }
    checked++;
  }
  assert.ok(checked > 1000);
});

test("every attribute of every kind of node is answered, and each structure names its encoding", async () => {
  const ids = [...nodes.keys()].filter((nodeId) => !nodeId.includes("Catalog."));
  for (const attribute of attributes) {
    for (const [i, { statusCode, value }] of (await readAll(ids, attribute)).entries()) {
      assert.match(
        statusCode.name,
        attribute <= AttributeIds.DisplayName ? /Good/ : /Good|BadAttributeIdInvalid|BadWaitingForInitialData|BadNotReadable/,
        ids[i],
      );
      if (value.value?.schema?.name === "StructureDefinition" && !value.value.defaultEncodingId.isEmpty()) {
        assert.deepEqual(related(ids[i], 38, true), [`${value.value.defaultEncodingId}`]);
      }
      if (value.value?.schema?.name === "EnumDefinition") assert.ok(value.value.fields.length > 0, ids[i]);
    }
  }
});

test("the Server object says what the server is and what it takes", async () => {
  const status = await client.value("i=2256");
  assert.deepEqual([status.state, status.buildInfo.productName], [ua.ServerState.Running, "OpcGateway"]);
  assert.deepEqual((await client.value("i=2255")).slice(2, 4), ["urn:opcgateway:tension", "urn:opcgateway:plant"]);
  const limits = await ua.readOperationLimits(client.session);
  assert.deepEqual([limits.maxNodesPerRead, limits.maxNodesPerBrowse], [10000, 1000]);
  assert.equal((await client.value("ns=3;s=Winder1.Outputs.SetCurrent.EngineeringUnits")).unitId, ua.standardUnits.ampere.unitId);
});

test("node-opcua loads the NodeSet file, and makes from it a loop with the members of ours", async (t) => {
  const space = ua.AddressSpace.create();
  t.after(() => space.dispose());
  space.registerNamespace("urn:test");
  await ua.generateAddressSpace(space, [ua.nodesets.standard, path.join(root, "nodesets/OpcGateway.Tension.NodeSet2.xml")]);
  const loop = space
    .findObjectType("TensionLoopType", space.getNamespaceIndex("urn:opcgateway:tension"))
    .instantiate({ browseName: "Winder1" });
  const paths = (node, at) =>
    node.getAggregates().flatMap((member) => [`${at}.${member.browseName.name}`, ...paths(member, `${at}.${member.browseName.name}`)]);
  const outsideAlarms = (ids) => ids.filter((nodeId) => !/\.Alarms\.\w+\./.test(nodeId)).sort();
  assert.deepEqual(
    outsideAlarms(paths(loop, "ns=3;s=Winder1")),
    outsideAlarms([...nodes.keys()].filter((nodeId) => nodeId.startsWith("ns=3;s=Winder1."))),
  );
  assert.deepEqual(
    loop
      .getMethodByName("Exchange")
      .getInputArguments()
      .map((input) => input.name),
    ["LineSpeed", "ReelSpeed", "MeasuredTension", "Run"],
  );
});

test("the NodeSet file dates its models and declares its alarms' mandatory members, and Server/Namespaces agrees with it", async () => {
  const file = readFileSync(path.join(root, "nodesets/OpcGateway.Tension.NodeSet2.xml"), "utf8");
  const [ours, required] = [...file.matchAll(/<(?:Required)?Model .*PublicationDate="(.+?)"/g)].map((match) => new Date(match[1]));
  assert.ok(required < ours);
  for (const member of ["EventId", "EnabledState.Id", "ActiveState.Id", "AckedState.Id", "Retain", "Acknowledge.InputArguments"]) {
    assert.ok(file.includes(`NodeId="ns=1;s=TensionLoopType.Alarms.InputLost.${member}"`), member);
  }
  const described = {};
  const namespaces = await client.session.browse({ nodeId: "i=11715", referenceTypeId: "HasComponent", resultMask: 63 });
  for (const { nodeId } of namespaces.references) {
    described[await client.value(`${nodeId}.NamespaceUri`)] = await client.value(`${nodeId}.NamespacePublicationDate`);
  }
  assert.deepEqual(Object.keys(described), await client.value("i=2255"));
  assert.equal(described["urn:opcgateway:tension"].getTime(), ours.getTime());
});
