// A bare opc.tcp connection under policy None, for what a well-behaved client never does. node-opcua encodes the bodies.
import { X509Certificate, publicEncrypt } from "node:crypto";
import { once } from "node:events";
import net from "node:net";
import { getStandardDataTypeFactory } from "./node-opcua.js";
import { ua } from "./client.js";
import { until } from "./gateway.js";

export const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
export const text = (value) => Buffer.concat([words(Buffer.byteLength(value)), Buffer.from(value)]);
export const chunk = (type, ...parts) =>
  Buffer.concat([Buffer.from(type), words(8 + parts.reduce((sum, part) => sum + part.length, 0)), ...parts]);
export const hello = ({ receive = 65535, send = 65535, message = 0, chunks = 0, version = 0, url = "opc.tcp://127.0.0.1" } = {}) =>
  chunk("HELF", words(version, receive, send, message, chunks), text(url));

export function encode(message) {
  const stream = new ua.BinaryStream(4 + message.binaryStoreSize());
  ua.encodeNodeId(ua.coerceNodeId(message.schema.encodingDefaultBinary.value), stream);
  message.encode(stream);
  return stream.buffer.subarray(0, stream.length);
}

function decode(body) {
  const stream = new ua.BinaryStream(body);
  const message = getStandardDataTypeFactory().constructObject(ua.decodeExpandedNodeId(stream));
  message.decode(stream);
  const { serviceResult } = message.responseHeader;
  return serviceResult.isGood() ? message : { fault: serviceResult.name, responseHeader: message.responseHeader };
}

export class Wire {
  chunks = [];
  responses = new Map();
  sequence = 0;
  requests = 0;
  channelId = 0;
  #unread = Buffer.alloc(0);
  #parts = [];

  static async connect(context, port) {
    const self = new Wire();
    self.socket = net.connect({ port, host: "127.0.0.1", noDelay: true });
    self.socket.on("data", (data) => self.#take(data)).on("error", () => {}).on("close", () => (self.closed = true));
    context.after(() => self.socket.destroy());
    await once(self.socket, "connect");
    return self;
  }

  static async greeted(context, port, limits) {
    const self = await Wire.connect(context, port);
    self.socket.write(hello(limits));
    return self;
  }

  static async channel(context, port, limits) {
    const self = await Wire.greeted(context, port, limits);
    await self.open();
    return self;
  }

  static async session(context, port, limits, session) {
    const self = await Wire.channel(context, port, limits);
    await self.create(session);
    self.secrets.serverNonce = (await self.send("ActivateSession")).serverNonce;
    return self;
  }

  async open(fields = {}, policy = "None") {
    const body = encode(new ua.OpenSecureChannelRequest({ requestType: 0, securityMode: 1, requestedLifetime: 600000, ...fields }));
    const header = Buffer.concat([words(this.channelId), text(`http://opcfoundation.org/UA/SecurityPolicy#${policy}`), words(-1, -1)]);
    this.socket.write(chunk("OPNF", header, words(++this.sequence, ++this.requests), body));
    const response = await this.response(this.requests);
    if (!response.fault) ({ channelId: this.channelId, tokenId: this.tokenId } = response.securityToken);
    return response;
  }

  async create(fields) {
    const response = await this.send("CreateSession", { requestedSessionTimeout: 60000, ...fields });
    this.token = response.authenticationToken;
    this.secrets = response;
    return response;
  }

  /** Activates the session as a user, or changes its user. */
  async logIn(userName, given) {
    const secret = Buffer.concat([Buffer.from(given), this.secrets.serverNonce]);
    const key = new X509Certificate(this.secrets.serverCertificate).publicKey;
    const password = publicEncrypt(key, Buffer.concat([words(secret.length), secret]));
    return this.send("ActivateSession", { userIdentityToken: new ua.UserNameIdentityToken({ policyId: "password", userName, password }) });
  }

  body(type, fields = {}) {
    return encode(new ua[`${type}Request`]({ ...fields, requestHeader: { authenticationToken: this.token, ...fields.requestHeader } }));
  }

  frame(body, finality = "F", requestId = ++this.requests) {
    return chunk(`MSG${finality}`, words(this.channelId, this.tokenId, ++this.sequence, requestId), body);
  }

  /** Sends a body in chunks of a size, and returns its request id. */
  post(body, size = 8000) {
    const requestId = ++this.requests;
    for (let start = 0; start < body.length; start += size) {
      this.socket.write(this.frame(body.subarray(start, start + size), start + size >= body.length ? "F" : "C", requestId));
    }
    return requestId;
  }

  /** A service fault gives { fault: its name }, and so does an Error message. */
  send(type, fields) {
    return this.response(this.post(this.body(type, fields)));
  }

  response(requestId) {
    return until(() => this.responses.get(requestId) ?? (this.closed && { fault: this.error ?? "closed" }), `response ${requestId}`);
  }

  /** Sends bytes, and returns the status with which the server closes the connection. */
  async refusal(bytes) {
    this.socket.write(bytes);
    await until(() => this.closed, "the connection to close");
    return this.error;
  }

  #take(data) {
    this.#unread = Buffer.concat([this.#unread, data]);
    while (this.#unread.length >= 8 && this.#unread.length >= this.#unread.readUInt32LE(4)) {
      const next = this.#unread.subarray(0, this.#unread.readUInt32LE(4));
      this.#unread = this.#unread.subarray(next.length);
      this.chunks.push(next);
      const type = next.toString("ascii", 0, 3);
      if (type === "ERR") this.error = ua.getStatusCodeFromCode(next.readUInt32LE(8)).name;
      if (type !== "MSG" && type !== "OPN") continue;
      const start = type === "MSG" ? 24 : 32 + next.readUInt32LE(12);
      this.#parts.push(next.subarray(start));
      if (next[3] === "F".charCodeAt(0)) this.responses.set(next.readUInt32LE(start - 4), decode(Buffer.concat(this.#parts.splice(0))));
    }
  }
}
