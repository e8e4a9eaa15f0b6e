// A client that knows only OPC UA for Machinery (OPC 40001-1) finds the lines. node-opcua loads the official NodeSets to compare with.
import assert from "node:assert/strict";
import { test } from "node:test";
import { connected, ua } from "./support/client.js";
import { until, winder } from "./support/gateway.js";

const [Di, Machinery] = ["http://opcfoundation.org/UA/DI/", "http://opcfoundation.org/UA/Machinery/"];
const loops = ["Machines", "Lines", "Spare"].map((name) => ({ ...winder, name }));
const line = { name: "Coater", title: "涂布机 <1>", loops: ["Machines"], manufacturer: "Müller & Söhne", serialNumber: "C-17" };
const { gateway, client } = await connected(test, { loops, lines: [line] });
const uris = await client.value("i=2255");
const [di, ma] = [uris.indexOf(Di), uris.indexOf(Machinery)];

const official = ua.AddressSpace.create();
test.after(() => official.dispose());
await ua.generateAddressSpace(official, [ua.nodesets.standard, ua.nodesets.di, ua.nodesets.ia, ua.nodesets.machinery]);
const officialIndex = (index) => official.getNamespaceIndex(uris[index]);
const officialId = (nodeId) => new ua.NodeId(nodeId.identifierType, nodeId.value, officialIndex(nodeId.namespace));
const officialName = (name) => `${officialIndex(name.namespaceIndex)}:${name.name}`;
const nameOf = (node) => `${node.browseName.namespaceIndex}:${node.browseName.name}`;
const machineryNode = (name) => official.findObjectType(name, official.getNamespaceIndex(Machinery));

const browse = async (nodeId, referenceTypeId = "HierarchicalReferences") =>
  (await client.session.browse({ nodeId, referenceTypeId, includeSubtypes: true, browseDirection: "Forward", resultMask: 63 })).references;
const find = async (start, path) => (await client.session.translateBrowsePath(ua.makeBrowsePath(start, path))).targets?.[0]?.targetId;
const value = async (start, path) => client.value(await find(start, path));
const machines = async () => browse(await find("i=85", `/${ma}:Machines`));
const blocks = `/${ma}:MachineryBuildingBlocks`;

test("namespaces 2 and 3 stay, and each served node of DI and Machinery is as in the official NodeSet", async () => {
  assert.deepEqual(uris.slice(2), ["urn:opcgateway:tension", "urn:opcgateway:plant", Di, Machinery]);
  const left = ["i=61", "i=2771", "i=17602", "i=85"];
  const seen = new Set();
  for (const parent of left) {
    for (const reference of (await browse(parent, "References")).filter(({ nodeId }) => nodeId.namespace >= di)) {
      const node = official.findNode(officialId(reference.nodeId));
      assert.deepEqual([nameOf(node), node.nodeClass], [officialName(reference.browseName), reference.nodeClass]);
      const isSame = (r) => r.isForward
        && ua.sameNodeId(r.nodeId, node.nodeId) && ua.sameNodeId(r.referenceType, reference.referenceTypeId);
      assert.ok(official.findNode(officialId(ua.coerceNodeId(parent))).allReferences().some(isSame), nameOf(node));
      if (node.nodeClass === ua.NodeClass.Variable) {
        assert.equal(`${await client.value(reference.nodeId, ua.AttributeIds.DataType)}`, `${node.dataType}`);
      }
      if (!seen.has(`${reference.nodeId}`)) left.push(`${reference.nodeId}`);
      seen.add(`${reference.nodeId}`);
    }
  }
  for (const number of [1001, 1002, 1009, 1012, 5006]) assert.ok(seen.has(`ns=${ma};i=${number}`), `${number}`);
});

test("a machine's add-ins have the official types, names and mandatory members", async () => {
  const [machine, ...others] = await machines();
  assert.deepEqual([machine.displayName.text, others], [line.title, []]);
  const addIns = await browse(await find(machine.nodeId, blocks), "i=17604");
  const types = addIns.map((addIn) => official.findNode(officialId(addIn.typeDefinition)));
  assert.deepEqual(
    types.map((type) => type.browseName.name),
    ["MachineIdentificationType", "MachineryItemState_StateMachineType", "MachineryOperationCounterType"]);
  for (const [i, addIn] of addIns.entries()) {
    const { namespaceIndex, name } = types[i].getPropertyByName("DefaultInstanceBrowseName").readValue().value.value;
    assert.equal(officialName(addIn.browseName), `${namespaceIndex}:${name}`);
    assert.deepEqual(await value(addIn.typeDefinition, ".DefaultInstanceBrowseName"), addIn.browseName);
    const declared = new Map();
    for (let type = types[i]; type; type = type.subtypeOfObj) {
      for (const member of type.getAggregates()) if (!declared.has(nameOf(member))) declared.set(nameOf(member), member);
    }
    for (const member of await browse(addIn.nodeId)) {
      const declaration = declared.get(officialName(member.browseName));
      assert.equal(`${await client.value(member.nodeId, ua.AttributeIds.DataType)}`, `${declaration.dataType}`);
      assert.equal(`${member.typeDefinition}`, `${declaration.typeDefinition}`);
      declared.delete(officialName(member.browseName));
    }
    assert.deepEqual([...declared.values()].filter((member) => member.modellingRule === "Mandatory").map(nameOf), []);
  }
  assert.equal((await value(machine.nodeId, `/${di}:Identification.${di}:Manufacturer`)).text, line.manufacturer);
  assert.equal(await value(machine.nodeId, `/${di}:Identification.${di}:ProductInstanceUri`), `${uris[1]}:Coater`);
});

test("the state and the counters follow the line", async () => {
  const [{ nodeId: machine }] = await machines();
  const current = await find(machine, `${blocks}/${ma}:MachineryItemState.CurrentState`);
  const seen = await client.watch(await client.subscribe(), current);
  const counter = (name) => value(machine, `${blocks}/${di}:OperationCounters.${di}:${name}`);
  for (const [writes, state] of [
    [{}, "NotAvailable"],
    [{ "Coater.Inputs.LineSpeed": 0, "Coater.Inputs.Run": false }, "NotExecuting"],
    [{ "Coater.Inputs.LineSpeed": 60, "Coater.Inputs.Run": true }, "Executing"],
    [{ "Machines.Inputs.ThermalSwitch": true }, "OutOfService"],
  ]) {
    for (const [name, written] of Object.entries(writes)) await client.write({ [name]: written });
    await until(() => seen.at(-1).value.value.text === state, state);
    const expected = machineryNode("MachineryItemState_StateMachineType").getComponentByName(state).nodeId;
    assert.equal(`${officialId(await value(current, ".Id"))}`, `${expected}`);
    if (state === "Executing") await until(async () => await client.value("Machines.Outputs.Length") > 1);
  }
  const running = await counter("OperationDuration");
  assert.ok(running > 0 && running < await counter("PowerOnDuration"));
  assert.equal(running, 1000 * await client.value("Coater.Utilization.RunTime"));
  await client.call("Machines.NewRoll", 0, "");
  await until(async () => await counter("OperationCycleCounter") === 1);
});

test("a reload adds, changes and removes machines", async () => {
  const serials = async (lines) => {
    gateway.configure({ loops, lines });
    assert.equal((await gateway.command(["reload"])).code, 0);
    return Promise.all((await machines()).map(({ nodeId }) => value(nodeId, `/${di}:Identification.${di}:SerialNumber`)));
  };
  const other = { name: "Slitter", loops: ["Lines"] };
  assert.deepEqual(await serials([{ ...line, serialNumber: "C-18" }, other]), ["C-18", "Slitter"]);
  assert.deepEqual(await serials([other]), ["Slitter"]);
  assert.equal((await client.read("Coater.Identification.SerialNumber")).statusCode.name, "BadNodeIdUnknown");
  assert.deepEqual(await serials([other, line]), ["Slitter", "C-17"]);
});
