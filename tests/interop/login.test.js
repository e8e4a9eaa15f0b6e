// The dashboard's login without a browser: sessions, the audit trail, and a damaged users file.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import { Gateway, until } from "./support/gateway.js";
import { dashboardOf, freePort, request } from "./support/web.js";

const password = "a long password";
const gateway = new Gateway({ web: { port: await freePort(), login: true } });
after(() => gateway.dispose());
for (const [name, role] of [["olga", "observer"], ["erik", "engineer"]]) {
  assert.equal((await gateway.command(["user", "add", name, "--role", role], `${password}\n`)).code, 0);
}
const url = await dashboardOf(await gateway.start());

/** Keeps cookies as a browser does. */
class Browser {
  /** @param {Map<string, string>} cookies */
  constructor(cookies = new Map()) {
    this.cookies = new Map(cookies);
  }

  /**
   * @param {string} route
   * @param {Record<string, string>} [form]
   */
  async send(route, form) {
    const headers = { accept: "text/html", cookie: [...this.cookies].map((pair) => pair.join("=")).join("; ") };
    const body = form && new URLSearchParams(form);
    const response = await fetch(url + route, { method: form ? "POST" : "GET", headers, body, redirect: "manual" });
    for (const [name, value] of response.headers.getSetCookie().map((cookie) => cookie.split(/[=;]/))) {
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response.text();
  }

  async token() {
    return (await this.send("/login")).match(/name="token" value="([^"]+)"/)?.[1] ?? "";
  }

  /** @param {string} name */
  async logIn(name) {
    await this.send("/login", { name, password, token: await this.token() });
    assert.equal(await this.user(), name);
    return this;
  }

  async user() {
    return (await this.send("/")).match(/<bdi>(\w+)<\/bdi><\/button>/)?.[1];
  }
}

test("a second login in one browser ends the first, so a copy of the first cookie is worthless", async () => {
  const browser = await new Browser().logIn("olga");
  const [copy, elsewhere] = [new Browser(browser.cookies), await new Browser().logIn("olga")];
  await browser.logIn("erik");
  assert.deepEqual([await copy.user(), await elsewhere.user()], [undefined, "olga"]);
});

test("Log out works from a page that is older than the login", async () => {
  const browser = await new Browser().logIn("olga");
  const token = await browser.token();
  const copy = new Browser((await browser.logIn("erik")).cookies);
  await browser.send("/logout", { token });
  assert.deepEqual([await browser.user(), await copy.user()], [undefined, undefined]);
});

test("another site cannot log a user out", async () => {
  const browser = await new Browser().logIn("olga");
  const headers = { origin: "https://other.test", cookie: [...browser.cookies].map((pair) => pair.join("=")).join("; ") };
  assert.equal((await request(`${url}/logout`, { method: "POST", headers })).status, 403);
  assert.equal(await browser.user(), "olga");
});

test("a wrong password in Basic authentication is in the audit trail", async () => {
  assert.equal((await request(`${url}/metrics`, { auth: "erik:a guess" })).status, 401);
  const events = async () => (await request(`${url}/events.csv`, { auth: `olga:${password}` })).body;
  await until(async () => (await events()).includes("erik was refused at the dashboard from 127.0.0.1"), "the audit event", 10000);
  assert.doesNotMatch(await events(), /a guess/);
});

test("a damaged users file leaves the last good users in force, and an alarm says what is wrong until it is corrected", async () => {
  const file = path.join(gateway.folder, "certs/users.json");
  const good = readFileSync(file);
  const metrics = async () => request(`${url}/metrics`, { auth: `olga:${password}` });
  writeFileSync(file, '{ "version": 1, "users": [null] }');
  assert.equal((await metrics()).status, 200);
  await gateway.logs(/CertificateFault.*users\.json cannot be read.*User 1 is null/);
  writeFileSync(file, good);
  await until(async () => !/alarm="CertificateFault".*\} 1/.test((await metrics()).body));
});
