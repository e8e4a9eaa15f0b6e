// Looks into a gateway's database with SQLite's own shell, and sets up gateways that start on one.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Gateway, root } from "./gateway.js";

/**
 * The first release wrote these files: never write them anew. Winder1 ran Lot 1 at 60, Lot 2 at 90 and Lot 3 at 120 m/min, at 300 mm,
 * 150 N and 800 mm of width, while its broker was away; then its thermal switch tripped. The recipe PET 12 has 120 N.
 */
export const released = (name) => path.join(root, "tests/interop/released", name);

export const rows = (database, query) =>
  JSON.parse(execFileSync("sqlite3", ["-json", "-cmd", ".timeout 5000", database, query], { encoding: "utf8" }) || "[]");

/** From a copy, since SQLite makes files beside the one that it opens. */
export function releasedRows(query, file = "gateway.db") {
  const folder = mkdtempSync(path.join(tmpdir(), "opcgateway-test-"));
  try {
    copyFileSync(released(file), path.join(folder, "copy.db"));
    return rows(path.join(folder, "copy.db"), query);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Not yet started. */
export function heir(context, config) {
  const gateway = new Gateway(config).inherit(released("gateway.db"));
  context.after(() => gateway.dispose());
  return gateway;
}
