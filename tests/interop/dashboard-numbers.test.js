// The dashboard's arithmetic on typed text, which needs no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { converted, stepped } from "../../src/OpcGateway.Web/Assets/numbers.js";

test("− and + step from what is typed, and keep its unit", () => {
  const cases = [
    ["", 10, ".", "190"], ["5", -10, ".", "0"], ["40,5", 1, ",", "41,5"], ["１２", 1, ".", "13"], ["25 lbf", 10, ".", "26 lbf"],
    ["0.2kN", -10, ".", "0.19kN"], ["1,500", 10, ".", "1,500"], ["much", 10, ".", "much"], ["1e3", 10, ".", "1e3"],
  ];
  for (const [typed, step, mark, result] of cases) assert.equal(stepped(typed, 180, step, mark), result, typed);
});

test("a switch of units converts bare numbers and ranges, and keeps the meaning of any other text", () => {
  const cases = [["254", "10"], ["90..540", "3.5433..21.26"], ["", ""], ["3..24 in", "3..24 in"], ["1,500", "1,500 mm"]];
  for (const [typed, result] of cases) assert.equal(converted(typed, (value) => value / 25.4, "mm"), result, typed);
});
