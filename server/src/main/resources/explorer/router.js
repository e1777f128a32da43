import { NodeError } from "./node/calls.js";
import { connect } from "./node/ledger.js";
import { loadSequencers } from "./node/sequencers.js";
import { addressesPage, addressPage } from "./pages/addresses.js";
import { branchesPage, branchPage } from "./pages/branches.js";
import { chainPage, chainsPage } from "./pages/chains.js";
import { delegationPage, delegationsPage } from "./pages/delegations.js";
import { outputPage } from "./pages/output.js";
import { overviewPage } from "./pages/overview.js";
import { searchPage } from "./pages/search.js";
import { sequencerPage, sequencersPage } from "./pages/sequencers.js";
import { tanglePage } from "./pages/tangle.js";
import { transactionPage } from "./pages/transaction.js";
import { transactionsPage } from "./pages/transactions.js";
import { byId, h, patchChildren } from "./view/dom.js";
import { failurePage, skeleton } from "./view/states.js";

/**
 * @typedef {object} Page
 * @property {string} title
 * @property {import("./view/dom.js").Child} content
 * @property {boolean} [settled] No later branch can change it.
 * @property {string} [redirect]
 */

/** @type {Map<string, (id: string) => Promise<Page>>} */
const ROUTES = new Map(
  Object.entries({
    "/": overviewPage,
    "/tangle": tanglePage,
    "/search": searchPage,
    "/branches": branchesPage,
    "/branches/id": branchPage,
    "/transactions": transactionsPage,
    "/transactions/id": transactionPage,
    "/outputs/id": outputPage,
    "/addresses": addressesPage,
    "/addresses/id": addressPage,
    "/sequencers": sequencersPage,
    "/sequencers/id": sequencerPage,
    "/delegations": delegationsPage,
    "/delegations/id": delegationPage,
    "/chains": chainsPage,
    "/chains/id": chainPage,
  }),
);

const main = byId("content");
const current = { path: "", load: 0, busy: false, settled: false, failed: false };

/** @param {string} href */
export function navigate(href) {
  history.replaceState({ scroll: scrollY }, "");
  if (href !== location.pathname + location.search) history.pushState(null, "", href);
  show();
}

/** Shows what the address bar names. Another tab or page of the same list changes in place. */
export async function show() {
  const elsewhere = location.pathname !== current.path;
  const first = current.path === "";
  current.path = location.pathname;
  main.ariaBusy = "true";
  if (elsewhere) {
    main.replaceChildren(skeleton());
    markSection();
    scrollTo(0, 0);
    if (!first) main.focus({ preventScroll: true });
  }
  if ((await load(false)) && history.state?.scroll) scrollTo(0, history.state.scroll);
}

/** Brings the page up to date, without disturbing its reader. */
export function refresh() {
  if (!current.busy && !current.settled) load(true);
}

/**
 * @param {boolean} gently
 * @returns {Promise<boolean>} whether it was still wanted when it arrived
 */
async function load(gently) {
  const mine = ++current.load;
  current.busy = true;
  /** @type {unknown} */
  let failure;
  const page = await render().catch((error) => failurePage((failure = error)));
  if (mine !== current.load) return false;
  current.busy = false;
  if (page.redirect) {
    history.replaceState(null, "", page.redirect);
    show();
    return false;
  }
  // What is on screen is worth more than an error that will pass.
  if (gently && !current.failed && failure instanceof NodeError && failure.retryable) return true;
  current.failed = failure !== undefined;
  current.settled = page.settled ?? false;
  document.title = `${page.title} · Proxima explorer`;
  patchChildren(main, h("div", {}, page.content), gently);
  main.ariaBusy = "false";
  return true;
}

async function render() {
  const [section = "", id, ...rest] = location.pathname.split("/").filter(Boolean);
  const page = ROUTES.get(id ? `/${section}/id` : `/${section}`);
  if (!page || rest.length > 0)
    throw new NodeError("not_found", "There is no page at this address.");
  await connect();
  await loadSequencers();
  return page(id);
}

function markSection() {
  const section = `/${location.pathname.split("/")[1]}`;
  for (const link of byId("sections").children) {
    link.ariaCurrent = link.getAttribute("href") === section ? "page" : null;
    if (link.ariaCurrent)
      byId("sections").scrollLeft += link.getBoundingClientRect().left - innerWidth / 3;
  }
}

history.scrollRestoration = "manual";
addEventListener("popstate", show);
