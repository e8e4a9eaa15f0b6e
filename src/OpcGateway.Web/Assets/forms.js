// Sends the forms that act on the plant, asks the gateway's questions, and shows whether each was taken.

/** The gateway's status for "ask the user this first". */
const question = 428;
const [timeout, shownFor] = [30000, 8000];

const answer = /** @type {HTMLElement} */ (document.getElementById("answer"));
const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("question"));
/** The page carries the script's own texts, in the reader's language. */
const { waiting = "", notDone = "", cancelled = "", unanswered = "" } = answer.dataset;
let hiding = 0;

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
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }));
}

/**
 * @param {string} address
 * @param {URLSearchParams} body
 * @returns {Promise<boolean>} Whether it was taken.
 */
async function send(address, body) {
  show(waiting, "waiting");
  body.set("token", document.getElementById("status")?.dataset.token ?? "");
  body.set("lang", document.querySelector("main")?.lang ?? "");
  try {
    const response = await fetch(address, { method: "POST", body, signal: AbortSignal.timeout(timeout) });
    const text = (await response.text()).trim();
    if (response.status !== question) {
      // An answer to the form names its language, and says by itself what was done. Any other is a refusal of the request.
      show(response.headers.has("Content-Language") ? text : `${notDone} ${text}`, response.status === 200 ? "done" : "refused");
      return response.ok;
    }
    if (await ask(text)) {
      body.set("confirmed", text);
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
    // A second tap must not start a second roll.
    if (form.dataset.busy) return;
    const fields = () => new URLSearchParams([...new FormData(form, submitter)].map(([name, value]) => [name, String(value)]));
    const typed = () => [...form.querySelectorAll("input:not([type=hidden])")]
        .map((input) => /** @type {HTMLInputElement} */ (input).value).join();
    const sent = typed();
    form.dataset.busy = "true";
    const isTaken = await send(submitter?.getAttribute("formaction") ?? form.action, fields());
    delete form.dataset.busy;
    if (isTaken && typed() === sent) form.reset();
  }
});

document.addEventListener("click", ({ target }) => {
  if (target === answer) answer.replaceChildren();
  const input = target instanceof HTMLElement && target.dataset.step ? target.parentElement?.querySelector("input") : null;
  if (input && target instanceof HTMLElement) {
    const mark = document.querySelector("main")?.dataset.decimalMark ?? ".";
    const typed = input.value.normalize("NFKC").trim();
    // Text with a unit or with another language's decimal mark is left as it is, for the gateway to read.
    if (!new RegExp(`^\\d*[${mark}]?\\d*$`).test(typed)) return;
    const from = Number(typed.replace(mark, ".") || input.dataset.present) || 0;
    input.value = `${Math.max(0, Number((from + Number(target.dataset.step)).toPrecision(6)))}`.replace(".", mark);
  }
});
