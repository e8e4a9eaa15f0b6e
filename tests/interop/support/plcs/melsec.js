// A Mitsubishi CPU's SLMP port. No independent server is to be had, so the frames are also held to the maker's printed ones in xunit.
import { FrameServer, word } from "./frame-server.js";

const codes = { D: 0xa8, W: 0xb4, R: 0xaf, M: 0x90, X: 0x9c, Y: 0x9d };
const bitDevices = ["M", "X", "Y"];
const points = 8000;

export class Melsec extends FrameServer {
  /** Without one, it refuses the question as the built-in port of a Q does. */
  model = "R04CPU";
  isAscii = false;
  writesInRun = true;
  hasRandomAccess = true;
  /** The command of each request so far. */
  commands = [];

  /** Two bytes for each word, and one for each bit. */
  start() {
    this.memory = Object.fromEntries(Object.keys(codes).map((name) => [name, Buffer.alloc(points * (bitDevices.includes(name) ? 1 : 2))]));
    return this.listen();
  }

  lengthOf(bytes) {
    return bytes.length < 9 ? Infinity : 9 + bytes.readUInt16LE(7);
  }

  answer(frame) {
    if (this.isAscii) return undefined;
    if (this.commands.length < 5000) this.commands.push(frame.readUInt16LE(11));
    const result = this.#serve(frame.readUInt16LE(11), frame.readUInt16LE(13), frame.subarray(15));
    const body = typeof result === "number" ? [...word(result), ...frame.subarray(2, 7), ...frame.subarray(11, 15)] : [0, 0, ...result];
    return Buffer.from([0xd0, 0, ...frame.subarray(2, 7), ...word(body.length), ...body]);
  }

  /** Gives the data, or an end code. */
  #serve(command, subcommand, request) {
    if (command === 0x0101 && this.model) return [...Buffer.from(this.model.padEnd(16)), 0, 0];
    if (command === 0x0403 && this.hasRandomAccess) return this.#readRandom(request);
    if (command === 0x1402 && this.hasRandomAccess) return this.#writeRandom(subcommand === 1, request);
    if (command !== 0x0401 && command !== 0x1401) return 0xc059;
    const [first, count, data] = [request.readUIntLE(0, 3), request.readUInt16LE(4), request.subarray(6)];
    const device = Object.keys(codes).find((name) => codes[name] === request[3]);
    const inBits = subcommand === 1;
    if (!device) return 0xc05b;
    if (inBits !== bitDevices.includes(device)) return 0xc05c;
    if (count < 1 || count > (inBits ? 3584 : 960)) return inBits ? 0xc051 : 0xc052;
    if (first + count > points) return 0xc056;
    const width = inBits ? 1 : 2;
    const cells = this.memory[device].subarray(width * first, width * (first + count));
    if (command === 0x0401) return inBits ? Buffer.from(cells.join("") + "0".repeat(count % 2), "hex") : cells;
    if (!this.writesInRun) return 0x0055;
    if (data.length !== (inBits ? Math.ceil(count / 2) : 2 * count)) return 0xc061;
    cells.set(inBits ? [...data.toString("hex").slice(0, count)].map(Number) : data);
    return [];
  }

  /** The cells of so many words, or of one bit for 0 words; or an end code. */
  #cells(point, words) {
    const device = Object.keys(codes).find((name) => codes[name] === point[3]);
    if (!device) return 0xc05b;
    const [first, isBits] = [point.readUIntLE(0, 3), bitDevices.includes(device)];
    if (!isBits && words === 0) return 0xc05c;
    const [start, length] = isBits ? [first, 16 * words || 1] : [2 * first, 2 * words];
    return start + length > this.memory[device].length ? 0xc056 : this.memory[device].subarray(start, start + length);
  }

  #readRandom(request) {
    const [words, total] = [request[0], request[0] + request[1]];
    if (total < 1 || total > 192) return 0xc054;
    if (request.length !== 2 + 4 * total) return 0xc061;
    const found = Array.from({ length: total }, (_, i) => this.#cells(request.subarray(2 + 4 * i), i < words ? 1 : 2));
    const packed = (bits) => Array.from({ length: bits.length / 8 }, (_, i) =>
      bits.subarray(8 * i, 8 * i + 8).reduce((byte, bit, place) => byte | (bit << place), 0));
    return found.find(Number.isInteger) ?? found.flatMap((cells) => (cells.length > 4 ? packed(cells) : [...cells]));
  }

  #writeRandom(inBits, request) {
    if (inBits ? request[0] > 188 : 12 * request[0] + 14 * request[1] > 1920) return inBits ? 0xc053 : 0xc054;
    const sizes = inBits ? Array(request[0]).fill(1) : [...Array(request[0]).fill(2), ...Array(request[1]).fill(4)];
    let at = inBits ? 1 : 2;
    if (request.length !== sizes.reduce((sum, size) => sum + 4 + size, at)) return 0xc061;
    const items = sizes.map((size) => request.subarray(at, (at += 4 + size)));
    const found = items.map((point, i) => this.#cells(point, sizes[i] >> 1));
    const refusal = found.find(Number.isInteger) ?? (this.writesInRun ? undefined : 0x0055);
    if (!refusal) found.forEach((cells, i) => cells.set(items[i].subarray(4)));
    return refusal ?? [];
  }
}
