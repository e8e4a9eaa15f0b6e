// Runs as much of IEC 61131-3 Structured Text as the manual's programs use: assignments, IF, TON and R_TRIG.

const operators = [["OR"], ["AND"], ["=", "<>"], ["+"], ["MOD"]];
const apply = {
  OR: (a, b) => a | b,
  AND: (a, b) => a & b,
  "=": (a, b) => Number(a === b),
  "<>": (a, b) => Number(a !== b),
  "+": (a, b) => a + b,
  MOD: (a, b) => a % b,
};

/** Gives a function that runs one cycle on an object of variables, which start at 0. Booleans are 0 and 1. The clock is in ms. */
export function compile(source, clock = () => performance.now()) {
  const text = source.replace(/\(\*.*?\*\)/gs, "");
  const declarations = text.match(/^VAR.*?END_VAR/gms)?.join();
  const tokens = text.replace(/^VAR.*?END_VAR|^FUNCTION_BLOCK \w+|END_FUNCTION_BLOCK/gms, "").match(/[\w#.]+|:=|<>|\S/g);
  const take = (expected) => {
    if (expected && tokens[0] !== expected) throw new Error(`${expected} was expected before ${tokens.slice(0, 5).join(" ")}`);
    return tokens.shift();
  };
  const variable = (name) => {
    if (declarations && !new RegExp(`\\b${name.split(".")[0]}\\b`).test(declarations)) throw new Error(`${name} is not declared`);
    return name;
  };

  function operand() {
    const token = take();
    if (token === "(" || token === "NOT") {
      const inner = token === "(" ? expression() : operand();
      return token === "(" ? (take(")"), inner) : (v) => Number(!inner(v));
    }

    const [, amount, unit] = /^T#(\d+)(m?s)$/.exec(token) ?? [];
    const constant = unit ? amount * (unit === "s" ? 1000 : 1) : Number(token.replace("16#", "0x"));
    return Number.isNaN(constant) ? (variable(token), (v) => v[token] ?? 0) : () => constant;
  }

  function expression(level = 0) {
    let left = level === operators.length ? operand() : expression(level + 1);
    while (operators[level]?.includes(tokens[0])) {
      const [before, operator, right] = [left, take(), expression(level + 1)];
      left = (v) => apply[operator](before(v), right(v));
    }

    return left;
  }

  function block(name) {
    const inputs = {};
    while (take() !== ")") inputs[take()] = (take(":="), expression());
    let since, last;
    return (v) => {
      const now = (inputs.IN ?? inputs.CLK)(v);
      since = now ? since ?? clock() : undefined;
      v[`${name}.Q`] = Number(Boolean(now) && (inputs.CLK ? !last : clock() - since >= inputs.PT(v)));
      last = now;
    };
  }

  function statement() {
    const name = take();
    if (name === "IF") {
      const [condition, , body] = [expression(), take("THEN"), statements(), take("END_IF")];
      return (v) => condition(v) && body(v);
    }

    if (tokens[0] === "(") return block(variable(name));
    const value = (variable(name), take(":="), expression());
    return (v) => { v[name] = value(v); };
  }

  function statements() {
    const all = [];
    for (; tokens.length > 0 && tokens[0] !== "END_IF"; take(";")) all.push(statement());
    return (v) => all.forEach((run) => run(v));
  }

  return statements();
}
