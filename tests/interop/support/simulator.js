// `simulate --live` as a process of its own, with a Modbus client for its registers and the instructor's buttons.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { launch, launcher, until } from "./gateway.js";
import { freePort } from "./web.js";

const codecs = { float32: "FloatBE", uint32: "UInt32BE", uint16: "UInt16BE" };
const mostRegisters = 120;

export class Simulator {
  log = "";
  /** By the names of the printed map. `exchange` writes those that the PLC sets, and reads the others. */
  values = {};

  async start(config, ...flags) {
    this.page = `http://127.0.0.1:${await freePort()}/instructor`;
    const args = ["simulate", "--live", "--config", config, "--port", "0", "--web-port", new URL(this.page).port, "--json", ...flags];
    const child = (this.process = spawn(launcher, [...launch, ...args], { stdio: ["ignore", "pipe", "pipe"] }));
    let out = "";
    child.stdout.setEncoding("utf8").on("data", (text) => (out += text));
    child.stderr.setEncoding("utf8").on("data", (text) => (this.log += text));
    this.exited = once(child, "close").then(([code]) => code);
    this.port = Number(await until(() => {
      assert.equal(child.exitCode, null, this.log);
      return out.endsWith("]\n") && this.log.match(/remote I\/O at 127\.0\.0\.1:(\d+)\s/)?.[1];
    }, "the simulator to listen"));
    this.map = JSON.parse(out);
    return this;
  }

  async exchange() {
    for (const access of ["write", "read"]) {
      const signals = this.map.filter((signal) => signal.access === access);
      const [first, count] = [signals[0].address, signals.at(-1).address + 2 - signals[0].address];
      const image = Buffer.alloc(2 * count);
      const each = (act) => signals.forEach(({ name, type, address }) => act(name, codecs[type], 2 * (address - first)));
      if (access === "write") each((name, codec, at) => image[`write${codec}`](this.values[name] ?? 0, at));
      for (let done = 0; done < count; done += mostRegisters) {
        const part = image.subarray(2 * done, 2 * (done + mostRegisters));
        const range = [(first + done) >> 8, (first + done) & 0xff, 0, part.length / 2];
        if (access === "write") await this.#ask([16, ...range, part.length, ...part]);
        else (await this.#ask([4, ...range])).copy(part, 0, 2);
      }
      if (access === "read") each((name, codec, at) => (this.values[name] = image[`read${codec}`](at)));
    }
  }

  /** Sends one of the page's forms. */
  async instruct(address, fields = {}) {
    const page = await fetch(this.page);
    const [, token] = (await page.text()).match(/data-token="([^"]+)"/);
    const headers = { cookie: page.headers.getSetCookie().map((cookie) => cookie.split(";")[0]).join("; ") };
    const answer = await fetch(`${this.page}/${address}`, { method: "POST", headers, body: new URLSearchParams({ token, ...fields }) });
    assert.equal(answer.status, 200, await answer.text());
  }

  /** Returns the exit code. */
  stop() {
    this.socket?.destroy();
    this.process?.kill("SIGINT");
    return this.exited;
  }

  async #ask(message) {
    this.socket ??= net.connect({ port: this.port, host: "127.0.0.1", noDelay: true });
    this.answers ??= this.socket[Symbol.asyncIterator]();
    this.socket.write(Buffer.from([0, 1, 0, 0, 0, message.length + 1, 1, ...message]));
    let frame = Buffer.alloc(0);
    while (frame.length < 6 || frame.length < 6 + frame[5]) frame = Buffer.concat([frame, (await this.answers.next()).value]);
    assert.equal(frame[7], message[0], `the simulator has refused a request: ${this.log}`);
    return frame.subarray(7);
  }
}
