// The code blocks of the guide, so that tests and pictures use what a reader would copy.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { root } from "./gateway.js";

const folder = path.join(root, "docs/guide");

/** In the order of reading. */
export const blocks = readdirSync(folder).sort().flatMap((page) =>
  [...readFileSync(path.join(folder, page), "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .map(([, language, text]) => ({ page, language, text })));

/** The machine of step 3, without its link. */
export const machine = blocks.find(({ language }) => language === "yaml").text;
