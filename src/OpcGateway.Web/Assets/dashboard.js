// Keeps the page up to date. The gateway renders it anew every second; this changes only what differs, so that focus,
// selection and scrolling stay as they are.

/** How long the gateway may be silent before the page says so, in ms. */
const timeout = 4000;

const banner = /** @type {HTMLElement} */ (document.getElementById("gone"));
/** @type {EventSource | undefined} */
let stream;
let lastHeard = new Date();
let watchdog = 0;

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function copyAttributes(shown, fresh) {
  // These attributes hold what the user has opened, pressed or sent, so an update must keep them.
  const isUserState = (/** @type {string} */ name) => ["open", "data-busy", "data-copied"].includes(name);
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && !isUserState(name)) shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value && !isUserState(name)) shown.setAttribute(name, value);
  }
}

/**
 * @param {ChildNode} shown
 * @param {ChildNode} fresh
 */
function update(shown, fresh) {
  if (!(shown instanceof Element && fresh instanceof Element)) {
    if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
  } else if (!shown.isEqualNode(fresh) && !(shown === document.activeElement && shown.matches("input, select"))) {
    copyAttributes(shown, fresh);
    updateChildren(shown, fresh);
  }
}

/**
 * An element with an id stays that element wherever it moves, so a form keeps what is typed in it. The others pair up in order.
 * @param {Element} shown
 * @param {Element} fresh
 */
function updateChildren(shown, fresh) {
  const idOf = (/** @type {ChildNode} */ node) => (node instanceof Element ? node.id : "");
  const old = [...shown.childNodes];
  const [named, others] = [new Map(old.map((node) => [idOf(node), node])), old.filter((node) => !idOf(node)).reverse()];
  const wanted = [...fresh.childNodes].map((child) => {
    const known = idOf(child) ? named.get(idOf(child)) : others.pop();
    if (known?.nodeName !== child.nodeName) return child;
    update(known, child);
    return known;
  });
  const kept = new Set(wanted);
  old.filter((node) => !kept.has(node)).forEach((node) => node.remove());
  let next = shown.firstChild;
  for (const node of wanted) {
    // What is moved loses the focus, so the others move around the one that has it.
    if (node === next || node.contains(document.activeElement)) next = node.nextSibling;
    else shown.insertBefore(node, next);
  }
}

/** @param {MessageEvent<string>} message */
function receive(message) {
  const template = document.createElement("template");
  template.innerHTML = message.data;
  for (const fresh of [...template.content.children]) {
    const shown = document.getElementById(fresh.id);
    if (shown) update(shown, fresh);
  }
  lastHeard = new Date();
  banner.hidden = true;
  restartWatchdog();
}

function restartWatchdog() {
  clearTimeout(watchdog);
  watchdog = setTimeout(() => {
    if (banner.hidden) {
      banner.querySelector("time")?.replaceChildren(lastHeard.toLocaleTimeString("en-GB"));
      banner.hidden = false;
    }
    // A broken network never closes the stream, and the browser does not retry a refused one. So open it again.
    listen();
  }, timeout);
}

/** A browser opens only six connections to a host, so a tab that is out of sight gives up its own. */
function listen() {
  stream?.close();
  clearTimeout(watchdog);
  if (!document.hidden && !document.body.dataset.still) {
    stream = new EventSource(location.pathname + location.search);
    stream.addEventListener("message", receive);
    stream.addEventListener("error", () => stream?.readyState === EventSource.CLOSED && void askForLogin());
    restartWatchdog();
  }
}

/** A restart ends every login. A refused stream does not tell why, so this asks; the address then shows the login form. */
async function askForLogin() {
  const response = await fetch(location.href, { method: "HEAD" }).catch(() => null);
  if (response?.status === 401) location.reload();
}

/** @param {HTMLElement} button */
async function copy(button) {
  try {
    await navigator.clipboard.writeText(button.dataset.copy ?? "");
    button.dataset.copied = "true";
    setTimeout(() => delete button.dataset.copied, 1500);
  } catch {
    // A page without HTTPS has no clipboard, but the user can copy a selection.
    getSelection()?.selectAllChildren(button.nextElementSibling ?? button);
  }
}

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.copy) void copy(target);
});
document.addEventListener("visibilitychange", listen);
listen();
