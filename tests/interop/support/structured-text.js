// Runs as much of IEC 61131-3 Structured Text as deploy/plc uses. Like a strict compiler, it refuses undeclared names and mixed types.
// A BOOL is 0 or 1, a TIME is in ms, and a REAL has 32 bits.
import { readFileSync } from "node:fs";
import { root } from "./gateway.js";

const levels = [["OR"], ["AND"], ["=", "<>"], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "MOD"]];
const operators = {
  OR: (a, b) => (a | b) >>> 0, AND: (a, b) => (a & b) >>> 0,
  "=": (a, b) => +(a === b), "<>": (a, b) => +(a !== b),
  "<": (a, b) => +(a < b), ">": (a, b) => +(a > b), "<=": (a, b) => +(a <= b), ">=": (a, b) => +(a >= b),
  "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b, MOD: (a, b) => a % b,
};
const functions = {
  SQRT: ["REAL", "REAL", Math.sqrt], ABS: ["REAL", "REAL", Math.abs],
  BOOL_TO_INT: ["BOOL", "INT", Number], DINT_TO_REAL: ["DINT", "REAL", Number],
  TIME_TO_DINT: ["TIME", "DINT", Math.trunc], DINT_TO_DWORD: ["DINT", "DWORD", (value) => value >>> 0],
};
const milliseconds = { ms: 1, s: 1000, h: 3600000 };
const typed = (types) => Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
const standard = {
  TON: {
    members: typed({ IN: "BOOL", PT: "TIME", Q: "BOOL", ET: "TIME" }),
    run(v, now) {
      v.since = v.IN ? v.since ?? now : undefined;
      v.ET = v.IN ? Math.min(now - v.since, v.PT) : 0;
      v.Q = +(Boolean(v.IN) && v.ET >= v.PT);
    },
  },
  R_TRIG: { members: typed({ CLK: "BOOL", Q: "BOOL" }), run: (v) => ([v.Q, v.last] = [+(Boolean(v.CLK) && !v.last), v.CLK]) },
};

class Parser {
  types = { ...standard };

  constructor(source) {
    this.tokens = source.replace(/\(\*.*?\*\)/gs, "").match(/[\w#.]+|:=|<>|[<>]=|\S/g);
    while (this.tokens.length > 0) {
      const [kind, name] = [this.take(), this.take()];
      this.members = {};
      if (kind === "TYPE") this.take(":", "STRUCT");
      while (kind === "TYPE" ? this.tokens[0] !== ";" : /^VAR/.test(this.tokens[0])) {
        this.declare(kind === "TYPE" ? undefined : this.take());
      }
      if (kind === "TYPE") this.take(";");
      this.types[name] = { members: this.members, run: this.statements() };
      this.take(`END_${kind}`);
    }
  }

  fail(reason) {
    throw new Error(`${reason}, before ${this.tokens.slice(0, 8).join(" ")}`);
  }

  take(...expected) {
    if (expected.length === 0) return this.tokens.shift();
    return expected.forEach((token) => this.skip(token) || this.fail(`${token} was expected`));
  }

  skip(token) {
    return this.tokens[0] === token && Boolean(this.tokens.shift());
  }

  declare(section) {
    while (!this.skip(section ? "END_VAR" : "END_STRUCT")) {
      const names = [this.take()];
      while (this.skip(",")) names.push(this.take());
      this.take(":");
      const count = this.skip("ARRAY") ? Number(this.tokens.splice(0, 4)[1].split("..")[1]) : undefined;
      const type = this.take();
      const initial = this.skip(":=") ? this.expression(type).get() : 0;
      this.take(";");
      for (const name of names) {
        if (Object.keys(this.members).some((other) => other.toUpperCase() === name.toUpperCase())) this.fail(`${name} is declared twice`);
        this.members[name] = { type, count, initial, section };
      }
    }
  }

  variable(path) {
    const [name, member] = path.split(".");
    const own = this.members[name] ?? this.fail(`${name} is not declared`);
    const { type, section } = member ? this.types[own.type].members[member] ?? this.fail(`${path} is not declared`) : own;
    if (member && section === "VAR") this.fail(`${path} is private`);
    const [holder, key] = [member ? (v) => v[name] : (v) => v, member ?? name];
    return { type, get: (v) => holder(v)[key], set: (v, value) => (holder(v)[key] = type === "REAL" ? Math.fround(value) : value) };
  }

  /** A whole number fits every integer type, and one in hexadecimal fits a DWORD. */
  match(a, b) {
    if (a !== b && !["INT integer", "DINT integer"].includes([a, b].sort().join(" "))) this.fail(`${a} does not fit ${b}`);
    return a === "integer" ? b : a;
  }

  operand() {
    const token = this.take();
    if (token === "(" || token in functions) {
      const [from, to, convert = (value) => value] = functions[token] ?? [];
      if (from) this.take("(");
      const inner = this.expression(from);
      this.take(")");
      return { type: to ?? inner.type, get: (v) => convert(inner.get(v)) };
    }

    if (token === "NOT") {
      const inner = this.operand();
      return { type: this.match(inner.type, "BOOL"), get: (v) => +!inner.get(v) };
    }

    const [, amount, unit] = /^T#(\d+)(ms|s|h)$/.exec(token) ?? [];
    const value = unit ? amount * milliseconds[unit] : Number(token.replace("16#", "0x"));
    const type = unit ? "TIME" : token.includes("#") ? "DWORD" : token.includes(".") ? "REAL" : "integer";
    return Number.isNaN(value) ? this.variable(token) : { type, get: () => value };
  }

  expression(wanted, level = 0) {
    let left = level === levels.length ? this.operand() : this.expression(undefined, level + 1);
    while (levels[level]?.includes(this.tokens[0])) {
      const [before, operate, right] = [left, operators[this.take()], this.expression(undefined, level + 1)];
      const type = this.match(before.type, right.type);
      left = { type: level === 2 || level === 3 ? "BOOL" : type, get: (v) => operate(before.get(v), right.get(v)) };
    }

    if (wanted) this.match(left.type, wanted);
    return left;
  }

  assignment(path) {
    const target = this.variable(path);
    this.take(":=");
    const value = this.expression(target.type);
    return (v) => target.set(v, value.get(v));
  }

  branches() {
    const condition = this.expression("BOOL");
    this.take("THEN");
    const body = this.statements();
    const otherwise = this.skip("ELSIF") ? this.branches() : (this.skip("ELSE"), this.statements());
    return (v, now) => (condition.get(v) ? body : otherwise)(v, now);
  }

  statement() {
    const name = this.take();
    if (name === "IF") return [this.branches(), this.take("END_IF")][0];
    if (!this.skip("(")) return this.assignment(name);
    const [block, inputs] = [this.types[this.variable(name).type], []];
    do inputs.push(this.assignment(`${name}.${this.take()}`)); while (this.skip(","));
    this.take(")");
    return (v, now) => (inputs.forEach((assign) => assign(v)), block.run(v[name], now));
  }

  statements() {
    const all = [];
    for (; !/^(END_|ELSE$|ELSIF$)/.test(this.tokens[0]); this.take(";")) all.push(this.statement());
    return (v, now) => all.forEach((run) => run(v, now));
  }
}

export const shipped = ["Types", "Blocks"].map((name) => readFileSync(`${root}/deploy/plc/OpcGateway${name}.st`, "utf8")).join("");

/** Gives `create(type)`, which makes a structure or an instance of a block. An instance's `call(inputs)` runs one cycle, and gives it. */
export function compile(source = shipped, clock = () => performance.now()) {
  const { types } = new Parser(source);
  return function create(type) {
    const v = Object.fromEntries(Object.entries(types[type].members)
      .map(([name, member]) => [name, member.type in types ? create(member.type) : member.initial ?? 0]));
    return Object.defineProperty(v, "call", { value: (inputs) => (types[type].run(Object.assign(v, inputs), Math.floor(clock())), v) });
  };
}

/** The members of a shipped structure, each with its type and its offset in words, as a PLC's compiler would lay them out. */
export function layoutOf(type) {
  let word = 0;
  return Object.fromEntries(Object.entries(new Parser(shipped).types[type].members).flatMap(([name, member]) => {
    const at = word;
    word += (member.count ?? 1) * (member.type === "INT" ? 1 : 2);
    return member.count ? [] : [[name, { word: at, type: member.type, initial: member.initial }]];
  }));
}
