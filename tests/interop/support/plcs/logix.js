// A Logix controller, as 1756-PM020 describes it. ethernetip-link.test.js first proves it with an independent client.
import { FrameServer, doubleWord, word } from "./frame-server.js";
import { Tags } from "./logix-tags.js";

const reply = (service, status, data = [], extended) =>
  Buffer.from([service | 0x80, 0, status, ...(extended ? [1, ...word(extended)] : [0]), ...data]);

/** Gives a name as a string, an index as a number, and a class or an instance as an object. */
function segments(path) {
  const steps = [];
  for (let at = 0; at < path.length;) {
    const kind = path[at];
    if (kind === 0x91) {
      steps.push(path.toString("ascii", at + 2, at + 2 + path[at + 1]));
      at += 2 + path[at + 1] + path[at + 1] % 2;
    } else {
      const width = 1 << (kind & 3);
      const value = path.readUIntLE(at + Math.min(width, 2), width);
      steps.push({ 0x20: { class: value }, 0x24: { instance: value }, 0x28: value }[kind & 0xfc] ?? {});
      at += Math.min(width, 2) + width;
    }
  }
  return steps;
}

export class Logix extends FrameServer {
  slot = 0;
  hasLargeConnections = true;
  /** The connections that have been opened and not closed. */
  open = 0;
  /** In ms: how long the last Forward Open lets an Ethernet module wait for the slot, before it answers that the slot is empty. */
  routeTimeout = 0;

  start(declared) {
    this.tags = new Tags(declared);
    return this.listen();
  }

  lengthOf(bytes) {
    return bytes.length < 24 ? Infinity : 24 + bytes.readUInt16LE(2);
  }

  answer(frame, state) {
    const [command, body] = [frame.readUInt16LE(0), frame.subarray(24)];
    const wrap = (data, status = 0) => Buffer.from([
      ...word(command), ...word(data.length), ...doubleWord(0x51a7), ...doubleWord(status), ...frame.subarray(12, 24), ...data,
    ]);
    const items = (address, kind, data) => wrap([0, 0, 0, 0, 0, 0, 2, 0, ...address, ...word(kind), ...word(data.length), ...data]);
    if (command === 0x65) return wrap(body);
    if (command === 0x66) return undefined;
    if (frame.readUInt32LE(4) !== 0x51a7) return wrap([], 0x64);
    if (command === 0x6f) return items([0, 0, 0, 0], 0xb2, this.#serve(body.subarray(16), state, 500));
    if (command !== 0x70 || body.readUInt32LE(12) !== 0xc0de || body.length - 20 > state.size) return wrap([], 3);
    return items([0xa1, 0, 4, 0, ...state.id], 0xb1, [...body.subarray(20, 22), ...this.#serve(body.subarray(22), state, state.size - 2)]);
  }

  /** `room` is what the reply may take. */
  #serve(request, state, room) {
    const [service, end] = [request[0], 2 + 2 * request[1]];
    const [path, data] = [segments(request.subarray(2, end)), request.subarray(end)];
    if (path[0].class === 6) return this.#manage(service, data, state);
    if (path[0].class === 2 && service === 0x0a) return this.#serveAll(data, state, room);
    if (path[0].class === 1) return reply(service, 0, [1, 0, 14, 0, 1, 0, 32, 11, 0x60, 0x30, 1, 2, 3, 4, 4, ...Buffer.from("Mock")]);
    const [status, answer, extended] = this.tags.serve(service, path, data, room - 4);
    return reply(service, status, answer, extended);
  }

  #serveAll(data, state, room) {
    const starts = Array.from({ length: data.readUInt16LE(0) }, (_, i) => data.readUInt16LE(2 + 2 * i));
    let used = 2 + 2 * starts.length;
    const offsets = [];
    const replies = starts.map((start, i) => {
      const own = this.#serve(data.subarray(start, starts[i + 1]), state, room - 4 - used);
      offsets.push(...word(used));
      used += own.length;
      return own;
    });
    if (4 + used > room) return reply(0x0a, 0x11);
    return reply(0x0a, replies.some((own) => own[2]) ? 0x1e : 0, [...word(starts.length), ...offsets, ...Buffer.concat(replies)]);
  }

  #manage(service, data, state) {
    if (service === 0x52) return this.#serve(data.subarray(4, 4 + data.readUInt16LE(2)), state, 500);
    if (service === 0x4e) {
      this.open--;
      return reply(service, 0, [...data.subarray(2, 10), 0, 0]);
    }
    const isLarge = service === 0x5b;
    if (isLarge && !this.hasLargeConnections) return reply(service, 0x08);
    this.routeTimeout = 2 ** (data[0] & 0x0f) * data[1];
    if (data[isLarge ? 41 : 37] !== this.slot) return reply(service, 0x01, [...data.subarray(10, 18), 0, 0], 0x0312);
    this.open++;
    Object.assign(state, { id: [...data.subarray(6, 10)], size: data.readUInt16LE(26) & (isLarge ? 0xffff : 0x1ff) });
    return reply(service, 0, [...doubleWord(0xc0de), ...data.subarray(6, 18), ...data.subarray(22, 26), ...data.subarray(22, 26), 0, 0]);
  }
}
