// node-opcua as a PLC's server, with the habits of a Siemens one.
import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import path from "node:path";
import { ua } from "./node-opcua.js";

export const plcUri = "http://www.siemens.com/simatic-s7-opcua";
export const address = (name) => `nsu=${plcUri};s="Web DB"."${name}"`;
export const password = "correct horse ü";

const types = { Run: "Boolean", Valid: "Boolean", Beat: "Int16", Counts: "Int16", Scans: "UInt16", Order: "String" };

/** Emits "write" with a tag's name. */
export class UaPlc extends EventEmitter {
  port = 0;

  /** By name; each becomes a tag, a REAL unless it is in `types`. A status code as a value makes the tag bad. */
  values = {};

  constructor(folder, options = {}) {
    super();
    this.options = options;
    const manager = (name) =>
      new ua.OPCUACertificateManager({ rootFolder: path.join(folder, name), automaticallyAcceptUnknownCertificate: false });
    [this.peers, this.users] = [manager("plc"), manager("plc-users")];
  }

  /** Each of `namespacesBefore` moves the index of the PLC's namespace by one. */
  async start(values, namespacesBefore = []) {
    this.values = values;
    this.server = new ua.OPCUAServer({
      port: this.port,
      host: "127.0.0.1",
      hostname: "plc-that-no-one-can-resolve.invalid",
      serverCertificateManager: this.peers,
      userCertificateManager: this.users,
      userManager: { isValidUser: (user, given) => user === "gateway" && given === password },
      serverCapabilities: { operationLimits: { maxNodesPerRead: 10, maxNodesPerWrite: 3 } },
      ...this.options,
    });
    await this.server.initialize();
    const space = this.server.engine.addressSpace;
    namespacesBefore.forEach((uri) => space.registerNamespace(uri));
    this.namespace = space.registerNamespace(plcUri);
    this.block = this.namespace.addObject({ organizedBy: space.rootFolder.objects, browseName: "Web DB", nodeId: 's="Web DB"' });
    Object.keys(values).forEach((name) => this.add(name));
    await this.server.start();
    this.port = this.server.endpoints[0].port;
    this.url = `opc.tcp://127.0.0.1:${this.port}`;
    return this;
  }

  add(name, more = {}) {
    const dataType = ua.DataType[types[name] ?? "Float"];
    const variable = this.namespace.addVariable({
      componentOf: this.block, browseName: name, nodeId: `s="Web DB"."${name}"`, dataType, minimumSamplingInterval: 100, ...more,
      value: {
        get: () => this.values[name] instanceof ua.StatusCode ? this.values[name] : new ua.Variant({ dataType, value: this.values[name] }),
        set: (written) => {
          this.values[name] = written.value;
          this.emit("write", name);
          return ua.StatusCodes.Good;
        },
      },
    });
    const write = variable.writeAttribute.bind(variable);
    variable.writeAttribute = (context, request, done) =>
      request.value.sourceTimestamp || request.value.serverTimestamp ? done(null, ua.StatusCodes.BadWriteNotSupported)
        : request.value.value.dataType !== dataType ? done(null, ua.StatusCodes.BadTypeMismatch)
          : write(context, request, done);
  }

  trust(file) {
    return this.peers.trustCertificate(readFileSync(file));
  }

  stop() {
    return this.server.shutdown(0);
  }
}
