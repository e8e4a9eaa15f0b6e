// Sends the forms that act on the plant, asks the gateway's questions, and shows whether each was taken.

import { stepped } from "./numbers.js";

/** The gateway's status for "ask the user this first". */
const question = 428;
const [timeout, shownFor] = [30000, 8000];

/** A second tap within this many ms is the rest of a double tap. */
const doubleTap = 700;

const answer = /** @type {HTMLElement} */ (document.getElementById("answer"));
const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("question"));
/** The page carries the script's own texts, in the reader's language. */
const { waiting = "", notDone = "", cancelled = "", unanswered = "" } = answer.dataset;
let [hiding, settling] = [0, 0];
/** The form that was sent last, until something is typed or the time of a double tap has passed. */
let justSent = /** @type {HTMLFormElement | null} */ (null);

/** The style sheet makes the page ignore taps meanwhile. So a double tap neither answers a question nor hits what lies behind it. */
function settle() {
  clearTimeout(settling);
  document.body.dataset.settling = "true";
  settling = setTimeout(() => {
    delete document.body.dataset.settling;
    justSent = null;
  }, doubleTap);
}

/**
 * @param {string} text
 * @param {"waiting" | "done" | "refused"} outcome
 */
function show(text, outcome) {
  clearTimeout(hiding);
  [answer.textContent, answer.className] = [text, outcome];
  // A refusal, and a list of changes, stay until they are touched.
  if (outcome === "done" && !text.includes("\n")) hiding = setTimeout(() => answer.replaceChildren(), shownFor);
}

/**
 * @param {string} text
 * @returns {Promise<boolean>}
 */
function ask(text) {
  answer.replaceChildren();
  [/** @type {HTMLElement} */ (dialog.querySelector("p")).textContent, dialog.returnValue] = [text, ""];
  dialog.showModal();
  settle();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    settle();
    resolve(dialog.returnValue === "yes");
  }, { once: true }));
}

/**
 * @param {string} address
 * @param {URLSearchParams | FormData} body
 * @returns {Promise<boolean>} Whether it was taken.
 */
async function send(address, body) {
  show(waiting, "waiting");
  body.set("token", document.getElementById("status")?.dataset.token ?? "");
  try {
    const response = await fetch(address, { method: "POST", body, signal: AbortSignal.timeout(timeout) });
    const text = (await response.text()).trim();
    if (response.status !== question) {
      // An answer to the form names its language, and says by itself what was done. Any other is a refusal of the request.
      show(response.headers.has("Content-Language") ? text : `${notDone} ${text}`, response.status === 200 ? "done" : "refused");
      return response.ok;
    }
    if (await ask(text)) {
      // Only its first line counts, and the rest may be longer than a form may be.
      body.set("confirmed", text.split("\n")[0]);
      return await send(address, body);
    }
    show(cancelled, "done");
  } catch {
    show(unanswered, "refused");
  }
  return false;
}

document.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  if (form instanceof HTMLFormElement && "acts" in form.dataset) {
    event.preventDefault();
    if (form.dataset.busy || form === justSent) return;
    const upload = /** @type {HTMLInputElement | null} */ (form.querySelector("[type=file]"));
    if (upload && Number(upload.files?.[0]?.size) > Number(upload.dataset.maxSize)) {
      show(`${notDone} ${upload.dataset.tooLarge}`, "refused");
      return;
    }
    const typed = () => [...form.querySelectorAll("input:not([type=hidden])")]
      .map((input) => /** @type {HTMLInputElement} */ (input).value).join();
    const [sent, data] = [typed(), new FormData(form, submitter)];
    [form.dataset.busy, justSent] = ["true", form];
    settle();
    const body = upload ? data : new URLSearchParams([...data].map(([name, value]) => [name, String(value)]));
    body.set("lang", form.closest("[lang]")?.getAttribute("lang") ?? "");
    const isTaken = await send(submitter?.getAttribute("formaction") ?? form.action, body);
    delete form.dataset.busy;
    if (isTaken && typed() === sent) form.reset();
  }
});

document.addEventListener("input", () => (justSent = null));

document.addEventListener("click", ({ target }) => {
  if (target === answer) answer.replaceChildren();
  const input = target instanceof HTMLElement && target.dataset.step ? target.parentElement?.querySelector("input") : null;
  if (input && target instanceof HTMLElement) {
    const mark = document.querySelector("main")?.dataset.decimalMark ?? ".";
    input.value = stepped(input.value, Number(input.dataset.present), Number(target.dataset.step), mark);
  }
});
