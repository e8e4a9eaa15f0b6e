// Starts the built program as a process of its own, in a folder of its own.
import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";

export const root = path.resolve(import.meta.dirname, "../../..");

/** OPCGATEWAY_COMMAND names a build, or what runs it and then the build, parted by spaces. The default is that of `dotnet build`. */
const other = process.env.OPCGATEWAY_COMMAND;
export const [launcher, ...launch] = !other ? ["dotnet", path.join(root, "artifacts/bin/OpcGateway/debug/opcgateway.dll")]
  : existsSync(other) ? [other] : other.split(" ");

/** The winder of Mitsubishi's constant-slip example (§24.2). */
export const winder = {
  name: "Winder1",
  kind: "winder",
  device: { model: "ZKB-5BN" },
  drive: { slip: 15 },
  reel: { coreDiameter: 90, maxDiameter: 540 },
  tension: { setpoint: 180 },
  // The longest that is allowed, so that no test depends on how slowly the machine runs it.
  inputTimeout: 3_600_000,
};

export const openServer = { port: 0, security: "none", anonymous: "controller" };

/** Waits for a condition, and returns the first value of it that is truthy. */
export async function until(condition, what = condition.toString(), timeout = 30000) {
  let pause = 0.5;
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await delay(pause = Math.min(20, 2 * pause))) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

export class Gateway {
  folder = mkdtempSync(path.join(tmpdir(), "opcgateway-test-"));
  config = path.join(this.folder, "gateway.yaml");
  database = path.join(this.folder, "data/gateway.db");
  log = "";

  /** JSON is YAML, so a configuration is given as an object: its keys replace those of an open gateway with one winder. */
  constructor(config = {}) {
    this.configure(config);
  }

  configure(config) {
    writeFileSync(this.config, JSON.stringify({ server: openServer, web: { port: 0 }, loops: [winder], ...config }, null, 2));
  }

  /** Puts a database in place, for the first start. */
  inherit(database) {
    cpSync(database, this.database);
    return this;
  }

  async start(args = ["run", "--config", this.config]) {
    this.log = "";
    const child = (this.process = spawn(launcher, [...launch, ...args], { stdio: ["ignore", "ignore", "pipe"] }));
    child.stderr.setEncoding("utf8").on("data", (text) => (this.log += text));
    this.exited = once(child, "close").then(([code]) => code);
    [this.url] = await until(() => {
      if (child.exitCode !== null) throw new Error(`The gateway exited with ${child.exitCode}:\n${this.log}`);
      return this.log.match(/(?<=connect to )opc\.tcp:\/\/[\w.]+:\d+(?=\s)/);
    }, "the gateway to listen");
    this.port = Number(new URL(this.url).port);
    return this;
  }

  /** Runs another command of the program on this gateway's configuration. */
  command(args, input = "") {
    return new Promise((resolve) => {
      const child = execFile(launcher, [...launch, ...args, "--config", this.config], { maxBuffer: 1e8 }, (_, out, error) =>
        resolve({ code: child.exitCode, out, error }),
      );
      child.stdin.end(input);
    });
  }

  logs(pattern) {
    return until(() => this.log.match(pattern), `${pattern} in the log`).catch((error) => assert.fail(`${error.message}:\n${this.log}`));
  }

  /** Copies a file into one of the certificate stores. */
  store(folder, file) {
    cpSync(file, path.join(this.folder, "certs", folder, path.basename(file)));
  }

  /** Returns the exit code. */
  stop(signal = "SIGTERM") {
    this.process?.kill(signal);
    return this.exited;
  }

  async dispose() {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
