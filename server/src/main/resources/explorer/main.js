import { useApiKey } from "./node/calls.js";
import { head, ledger, onHead, watchHead } from "./node/ledger.js";
import { navigate, refresh, show } from "./router.js";
import { byId } from "./view/dom.js";
import { count, shorten, words } from "./view/format.js";
import { toggleTheme } from "./view/theme.js";

const TOAST_MILLIS = 1600;
const STALLED_SLOTS = 5;
const searchBox = /** @type {HTMLInputElement} */ (byId("search").querySelector("input"));
let toastTimer = 0;

function showStatus() {
  const { sync, reachable } = head;
  const stalled = sync && sync.currentSlot - sync.latestSlot > STALLED_SLOTS;
  const state = !reachable ? "offline" : !sync?.synced ? "syncing" : stalled ? "stalled" : "live";
  const status = byId("status");
  status.dataset.state = state;
  status.textContent =
    sync && reachable ? `${words(state)} · slot ${count(sync.latestSlot)}` : "No connection";
  if (sync)
    byId("about").textContent = `Ledger ${shorten(ledger.ledgerId)} · ${ledger.addressPrefix}`;
}

/** @param {string} text */
async function copy(text) {
  const toast = byId("toast");
  try {
    await navigator.clipboard.writeText(text);
    toast.textContent = "Copied";
  } catch {
    toast.textContent = "The browser does not allow copying here. Select the text instead.";
  }
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => toast.replaceChildren(), TOAST_MILLIS);
}

/** @param {MouseEvent} event */
function onClick(event) {
  const target = /** @type {Element} */ (event.target);
  const text = target.closest("[data-copy]")?.getAttribute("data-copy");
  const href = target.closest("main a, header a")?.getAttribute("href");
  if (text) {
    copy(text);
  } else if (target.closest("[data-retry]")) {
    show();
  } else if (href && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    navigate(href);
  }
}

/** @param {SubmitEvent} event */
function onSubmit(event) {
  event.preventDefault();
  const fields = new FormData(/** @type {HTMLFormElement} */ (event.target));
  if (fields.has("apiKey")) {
    useApiKey(String(fields.get("apiKey")).trim());
    show();
  } else {
    navigate(`/search?${new URLSearchParams({ q: searchBox.value.trim() })}`);
    searchBox.select();
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.key === "/" && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    searchBox.focus();
    searchBox.select();
  }
}

document.addEventListener("click", onClick);
document.addEventListener("submit", onSubmit);
document.addEventListener("keydown", onKey);
byId("theme").addEventListener("click", toggleTheme);
onHead(showStatus);
onHead(refresh);
watchHead();
show();
