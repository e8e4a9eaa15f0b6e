// The machine's own Chromium, driven by Playwright.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

const offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];

/** Gives a function that opens a page for one test. A script's error, or a breach of the page's policy, fails that test. */
export async function browserFor(suite) {
  const executablePath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium")).find(existsSync);
  assert.ok(executablePath, "chromium must be on the PATH");
  const browser = await chromium.launch({ executablePath, args: offline });
  suite.after(() => browser.close());
  return async (test, url, options = {}) => {
    const page = await browser.newPage(options);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content.Security.Policy|attribute/i.test(message.text()) && faults.push(message.text()));
    test.after(async () => {
      await page.close();
      assert.deepEqual(faults, []);
    });
    await page.goto(url);
    return page;
  };
}

/** The texts that reach past the window's edge, past their own box, or into a part that has to be scrolled sideways. */
export const cutOff = (page) => page.locator("html, body *:not(svg *, .unseen, .skip)").evaluateAll((elements) => elements
  .filter((element) => element.checkVisibility() && element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1)
  .map((element) => `${element.tagName}.${element.className}: ${element.textContent.trim().slice(0, 40)}`));
