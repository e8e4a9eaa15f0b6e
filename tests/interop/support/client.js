// node-opcua, the independent peer, with short forms of what the tests keep doing.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Gateway, until } from "./gateway.js";
import { ua } from "./node-opcua.js";

export { ua };
export const { AttributeIds, DataType } = ua;

/** A node of the plant by its dotted path; any other id is taken as it is. */
export const id = (name) => ua.coerceNodeId(typeof name === "string" && !name.includes("=") ? `ns=3;s=${name}` : name);

export const uint = (value) => ({ dataType: DataType.UInt32, value });

export function variant(value) {
  const dataType = { number: DataType.Double, boolean: DataType.Boolean, string: DataType.String }[typeof value];
  return dataType ? { dataType, value } : value;
}

export function near(actual, expected, tolerance = 0.01) {
  assert.ok(Math.abs(actual - expected) <= tolerance * Math.abs(expected), `${actual} is not within ${tolerance * 100} % of ${expected}`);
}

const rootFolder = mkdtempSync(path.join(tmpdir(), "opcgateway-peer-"));
process.on("exit", () => rmSync(rootFolder, { recursive: true, force: true }));
const certificates = new ua.OPCUACertificateManager({ rootFolder, automaticallyAcceptUnknownCertificate: true });

export class Client {
  /** With no options: unsecured. A file's tests may share a session, and leave it idle for minutes. */
  static prepare(options = {}) {
    const self = new Client();
    self.client = ua.OPCUAClient.create({
      connectionStrategy: { maxRetry: 0 }, clientCertificateManager: certificates, requestedSessionTimeout: 900_000,
      transportTimeout: 900_000, ...options,
    });
    return self;
  }

  /** With no user: anonymous. */
  static connect(url, options, user) {
    return Client.prepare(options).connect(url, user);
  }

  /** A client that is closed when the test ends. */
  static async open(context, url, options, user) {
    const client = await Client.connect(url, options, user);
    context.after(() => client.close());
    return client;
  }

  async connect(url, user) {
    try {
      await this.client.connect(url);
      this.session = await this.client.createSession(user);
      return this;
    } catch (error) {
      await this.client.disconnect();
      throw error;
    }
  }

  async close() {
    await this.client.disconnect();
  }

  read(name, attributeId = AttributeIds.Value, more = {}) {
    return this.session.read({ nodeId: id(name), attributeId, ...more });
  }

  async value(name, attributeId) {
    return (await this.read(name, attributeId)).value.value;
  }

  /** Writes { path: value } in one request, and returns the names of the statuses. */
  async write(values) {
    const writes = Object.entries(values).map(([name, value]) => ({
      nodeId: id(name),
      attributeId: AttributeIds.Value,
      value: { value: variant(value) },
    }));
    return (await this.session.write(writes)).map((status) => status.name);
  }

  /** Calls "Object.Method", or [object, method]. */
  async call(method, ...inputs) {
    const [objectId, methodId] = (Array.isArray(method) ? method : [method.slice(0, method.lastIndexOf(".")), method]).map(id);
    const result = await this.session.call({ objectId, methodId, inputArguments: inputs.map(variant) });
    return {
      status: result.statusCode.name,
      inputs: (result.inputArgumentResults ?? []).map((status) => status.name),
      outputs: (result.outputArguments ?? []).map((output) => output.value),
    };
  }

  /** Sends a request as it is. A service fault gives { fault: its name }. */
  send(type, fields = {}) {
    const request = new ua[`${type}Request`](fields);
    const nameOf = (error) => error.response?.responseHeader.serviceResult.name ?? error.message.match(/Bad\w+/)?.[0] ?? error.message;
    return new Promise((resolve) => {
      this.session.performMessageTransaction(request, (error, response) => resolve(error ? { fault: nameOf(error) } : response));
    });
  }

  subscribe(options = {}) {
    return this.session.createSubscription2({
      requestedPublishingInterval: 20,
      requestedMaxKeepAliveCount: 50,
      requestedLifetimeCount: 3000,
      publishingEnabled: true,
      ...options,
    });
  }

  /** Returns an array that fills with the node's data values. */
  async watch(subscription, name, parameters = {}) {
    const seen = [];
    const item = ua.ClientMonitoredItem.create(subscription, { nodeId: id(name), attributeId: AttributeIds.Value },
      { samplingInterval: 0, queueSize: 1000, ...parameters }, ua.TimestampsToReturn.Both);
    item.on("changed", (value) => seen.push(value));
    await until(() => seen.length > 0, `the first value of ${name}`);
    return seen;
  }

  /** Returns an array that fills with the notifier's events, each an object with these fields and ConditionId. */
  async events(subscription, fields, { notifier = "i=2253", where, queueSize = 1000 } = {}) {
    const seen = [];
    const item = await subscription.monitor({ nodeId: id(notifier), attributeId: AttributeIds.EventNotifier },
      { queueSize, discardOldest: true, filter: eventFilter(fields, where) }, ua.TimestampsToReturn.Neither);
    item.on("changed", (values) => seen.push(eventOf(fields, values)));
    return seen;
  }
}

export const field = (name) => new ua.SimpleAttributeOperand({
  typeDefinitionId: "i=2041", attributeId: AttributeIds.Value, browsePath: name.split("/").map((part) => ua.stringToQualifiedName(part)),
});

export const eventFilter = (fields, where) => new ua.EventFilter({
  selectClauses: [...fields.map(field), { typeDefinitionId: "i=2782", attributeId: AttributeIds.NodeId, browsePath: [] }],
  whereClause: { elements: where ?? [] },
});

export const eventOf = (fields, values) => Object.fromEntries([...fields, "ConditionId"].map((name, i) => [name, values[i].value]));

/** A running gateway, for the tests of one file or for one test. */
export function started(context, config) {
  const gateway = new Gateway(config);
  context.after(() => gateway.dispose());
  return gateway.start();
}

/** A running gateway and a client of it, for the tests of one file or for one test. */
export async function connected(context, config, args) {
  const gateway = new Gateway(config);
  let client;
  context.after(async () => {
    await client?.close();
    await gateway.dispose();
  });
  await gateway.start(args);
  client = await Client.connect(gateway.url);
  return { gateway, client };
}
