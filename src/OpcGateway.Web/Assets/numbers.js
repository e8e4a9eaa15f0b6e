// Changes the numbers that a user has typed in a field.

/**
 * The text after a press of − or +. A number with its own unit keeps that unit, and gets a step that suits its size.
 * @param {string} typed
 * @param {number} present The setting's value, for an empty field.
 * @param {number} step In the page's unit; negative for less.
 * @param {string} mark The language's decimal mark. Text with another one is left as it is, for the gateway to read.
 */
export function stepped(typed, present, step, mark) {
  const [, digits, unit] = new RegExp(`^(\\d*[${mark}]?\\d*)(\\s*[\\p{L}%].*)?$`, "u").exec(typed.normalize("NFKC").trim()) ?? [];
  if (digits === undefined || (unit && (!/\d/.test(digits) || /\d/.test(unit)))) return typed;
  const from = digits === "" ? present : Number(digits.replace(mark, ".")) || 0;
  const change = unit ? Math.sign(step) * 10 ** Math.floor(Math.log10((from || 1) / 10)) : step;
  return `${Math.max(0, Number((from + change).toPrecision(6)))}`.replace(".", mark) + (unit ?? "");
}

/**
 * A number or a range such as 90..540, in another unit. Text that names its own unit means the same in both, and stays as it is.
 * @param {string} typed
 * @param {(value: number) => number} convert
 * @param {string} formerUnit Is put after a number that cannot be read with certainty, such as 1,500.
 */
export function converted(typed, convert, formerUnit) {
  const text = typed.trim();
  const ends = text.split(/\s*\.\.\s*/);
  if (ends.every((end) => /^-?(\d+\.?\d*|\.\d+)$/.test(end))) {
    return ends.map((end) => Number(convert(Number(end)).toPrecision(5))).join("..");
  }
  return /[\d.]$/.test(text) ? `${text} ${formerUnit}` : typed;
}
