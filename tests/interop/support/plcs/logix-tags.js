// A Logix controller's tags. A declaration is "REAL" or "REAL[4]", an object of declarations for a structure, [structure, count] for
// an array of them, or below a key "Program:NAME" an object with that program's tags.
import { doubleWord, word } from "./frame-server.js";

const atoms = {
  BOOL: [0xc1, 1, "UInt8"], SINT: [0xc2, 1, "Int8"], INT: [0xc3, 2, "Int16LE"], DINT: [0xc4, 4, "Int32LE"], LINT: [0xc5, 8, "BigInt64LE"],
  REAL: [0xca, 4, "FloatLE"], LREAL: [0xcb, 8, "DoubleLE"], DWORD: [0xd3, 4, "UInt32LE"],
};
const text = (name) => [...Buffer.from(name), 0];

export class Tags {
  /** By their names in full. */
  readOnly = new Set();
  #templates = [];

  constructor(declared) {
    this.root = this.#declare(declared, "Program:");
  }

  declare(name, declaration) {
    this.root.members.set(name, this.#declare(declaration, name));
  }

  get(name) {
    const tag = this.#find(name.split(/[.[\]]+/).filter(Boolean).map((step) => (/^\d/.test(step) ? Number(step) : step)));
    return {
      get value() { return Number(tag.bytes[`read${tag.form}`]()); },
      set value(value) { tag.bytes[`write${tag.form}`](tag.code === 0xc5 ? BigInt(value) : tag.code === 0xc1 ? 255 * value : value); },
    };
  }

  /** Gives the status, the data and the extended status. */
  serve(service, path, data, room) {
    if (path.at(-2)?.class === 0x6b) return this.#list(this.#find(path.slice(0, -2)), path.at(-1).instance, data, room);
    if (path[0].class === 0x6c) return this.#describe(this.#templates[path[1].instance - 0x100], service, data, room);
    let tag = this.#find(path);
    if (!tag) return this.#find(path.slice(0, -1))?.elements ? [0xff, [], 0x2105] : [0x04];
    tag = tag.elements?.[0] ?? tag;
    if (service === 0x4c) {
      const whole = [...(tag.members ? [0xa0, 0x02, ...word(tag.code)] : word(tag.code)), ...this.#bytes(tag)];
      return whole.length > room ? [0x06, whole.slice(0, Math.max(room, 0))] : [0, whole];
    }
    if (this.readOnly.has(path.join("."))) return [0x0f];
    const size = tag.bytes.length;
    if (service === 0x4d && data.readUInt16LE(0) === tag.code && data.length === 4 + size) tag.bytes.set(data.subarray(4));
    else if (service === 0x4e && data.readUInt16LE(0) === size && data.length === 2 + 2 * size) {
      tag.bytes.set(tag.bytes.map((old, i) => (old | data[2 + i]) & data[2 + size + i]));
    } else return [0xff, [], 0x2107];
    return [0];
  }

  #declare(declaration, name) {
    if (typeof declaration === "string") {
      const [, atom, count] = declaration.match(/^(\w+)(?:\[(\d+)\])?$/);
      if (count) return this.#declare(atom === "BOOL" ? ["DWORD", count / 32] : [atom, Number(count)]);
      const [code, size, form] = atoms[atom];
      return { code, form, bytes: Buffer.alloc(size) };
    }
    if (Array.isArray(declaration)) {
      const elements = Array.from({ length: declaration[1] }, () => this.#declare(declaration[0]));
      return { code: elements[0].code | 0x2000, elements };
    }
    const members = new Map(Object.entries(declaration).map(([key, own]) => [key, this.#declare(own, key)]));
    return { members, code: name?.startsWith("Program:") ? 0x1068 : 0x8100 + this.#templates.push(members) - 1 };
  }

  #find(path) {
    const named = (tag, name) => [...tag?.members ?? []].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
    return path.reduce((tag, step) => (typeof step === "number" ? tag?.elements?.[step] : named(tag, step)), this.root);
  }

  #bytes(tag) {
    return tag.bytes ? [...tag.bytes] : [...tag.elements ?? tag.members.values()].flatMap((part) => this.#bytes(part));
  }

  /** Three at a time, so that every list comes in parts. */
  #list(scope, first, request, room) {
    const wanted = Array.from({ length: request.readUInt16LE(0) }, (_, i) => request.readUInt16LE(2 + 2 * i));
    const rows = [...scope.members].map(([name, tag], i) => ({ name, tag, id: 10 * (i + 1) })).filter(({ id }) => id >= first);
    const data = rows.slice(0, 3).flatMap(({ name, tag, id }) =>
      [...doubleWord(id), ...wanted.flatMap((each) => (each === 1 ? [...word(name.length), ...Buffer.from(name)] : word(tag.code)))]);
    return data.length > room ? [0x11] : [rows.length > 3 ? 0x06 : 0, data];
  }

  #describe(members, service, request, room) {
    let offset = 0;
    const facts = [...members.values()].flatMap((tag) => {
      const at = offset;
      offset += this.#bytes(tag).length;
      return [...word(tag.elements?.length ?? 0), ...word(tag.code), ...doubleWord(at)];
    });
    const definition = [...facts, ...text("Type;n"), ...[...members.keys()].flatMap(text)];
    const words = Math.ceil((definition.length + 20) / 4);
    if (service === 0x4c) {
      const [from, count] = [request.readUInt32LE(0), request.readUInt16LE(4)];
      const part = [...definition, ...Array(8).fill(0)].slice(from, from + count);
      return [part.length > room ? 0x06 : 0, part.slice(0, room)];
    }
    const values = { 1: word(0x1234), 2: word(members.size), 4: doubleWord(words), 5: doubleWord(offset) };
    const wanted = Array.from({ length: request.readUInt16LE(0) }, (_, i) => request.readUInt16LE(2 + 2 * i));
    return [0, [...word(wanted.length), ...wanted.flatMap((each) => [...word(each), 0, 0, ...values[each]])]];
  }
}
