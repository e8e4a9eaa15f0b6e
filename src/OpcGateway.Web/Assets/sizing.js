// Converts the sizing form's values when its units are switched, so that the duty stays the same.
import { converted } from "./numbers.js";

/** @type {WeakMap<HTMLInputElement, { before: string, after: string }>} */
const lastSwitch = new WeakMap();

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.name === "units" && target.form)) return;
  for (const input of target.form.querySelectorAll("input")) {
    const { metric, imperial = "", size, zero } = input.dataset;
    if (!metric) continue;
    const [before, last] = [input.value, lastSwitch.get(input)];
    // Switching back gives the very text that was typed, and not a value that was rounded twice.
    if (last?.after === before) input.value = last.before;
    else if (target.value === "imperial") input.value = converted(before, (value) => value / Number(size) + Number(zero), metric);
    else input.value = converted(before, (value) => (value - Number(zero)) * Number(size), imperial);
    lastSwitch.set(input, { before, after: input.value });
  }
  // A result in the other units would be misread.
  if (document.getElementById("result")) target.form.requestSubmit();
});
