import { expect, link, seeded, test, title, valueOf, visit } from "./fixtures.js";
import { MARKUP, RECIPIENT, rpc, SENDER, submit } from "./seed.js";

const rows = (page) => page.locator("tbody tr");

test("the overview shows the ledger, and follows it", async ({ page }) => {
  await page.goto("/");

  await expect(valueOf(page, "Supply")).toHaveText("1B PROX");
  await expect(valueOf(page, "Final branch")).toHaveText(/^Slot \d+$/);
  await expect(valueOf(page, "Throughput")).toHaveText(/^[1-9]\d*\.\d tx\/s$/);
  await expect(page.getByText("Finality threshold, 66.7%")).toBeVisible();
  await expect(rows(page).filter({ hasText: "sequencer-2" })).toContainText(/23\.\d%/);
  await expect(rows(page).filter({ hasText: "Transfer" }).first()).toBeVisible();
  const latest = valueOf(page, "Latest branch");
  await expect(latest).not.toHaveText(await latest.textContent());
});

test("the tree of branches leads to an orphan", async ({ page }) => {
  await page.goto("/branches");
  await page.locator(".tree").hover();
  await page.locator('.tree [data-status="orphaned"]').nth(3).click();

  await expect(page.locator(".title .badge")).toHaveText("Orphaned");
  await expect(link(page, "Rivals")).toHaveAttribute("aria-current");
});

test("a branch has its transactions, changes and neighbours", async ({ page }) => {
  const branch = await rpc("getBranch", { branch: seeded.branchId });
  await page.goto(`/branches/${branch.slot}`);

  await expect(valueOf(page, "State root")).toHaveText(branch.stateRoot);
  await expect(rows(page)).toHaveCount(Math.min(20, branch.transactionCount));
  await link(page, "Changes").click();
  await expect(
    rows(page)
      .filter({ hasText: /Created|Spent/ })
      .first(),
  ).toBeVisible();
  await link(page, "← Previous").click();
  await expect(page).toHaveURL(`/branches/${branch.predecessorId}`);
  await link(page, "Next →").click();
  await expect(page).toHaveURL(`/branches/${branch.id}`);
  await visit(page, "/branches/0");
  await expect(title(page)).toHaveText("Genesis");
});

test("a transaction shows its flow of funds and its scripts", async ({ page }) => {
  await page.goto(`/transactions/${seeded.paymentId}`);

  const outputs = page.getByRole("list", { name: "Outputs" });
  await expect(outputs).toContainText("1,234.567891 PROX");
  await expect(outputs).toContainText("21 more outputs");
  await expect(page.locator(".scripts").first()).toContainText(/addressLock\(0x\w{64}\)memo\(/);
  await link(page, "Next page").click();
  await expect(page.locator(".scripts").last()).toContainText("tagAlongLock");
  await outputs.getByRole("link", { name: "1,234.567891" }).click();
  await expect(page).toHaveURL(`/outputs/${seeded.paymentId}00`);
  await expect(page.locator(".title .badge")).toHaveText("Unspent");
});

test("a payment's page follows it to finality", async ({ page }) => {
  await page.goto("/transactions");
  await expect(rows(page).first()).toBeVisible();
  const { transactionId } = await submit("buildTransfer", {
    payments: [{ to: RECIPIENT, amount: "3000000" }],
  });
  await visit(page, `/transactions/${transactionId}`);

  await expect(page.locator(".stages [data-reached] strong")).toHaveText([
    "Valid",
    "Included",
    "Final",
  ]);
  await expect(page.locator(".title .badge")).toHaveText("Final");
});

test("a payment that no sequencer takes stays pending, and so does its output", async ({
  page,
}) => {
  const { transactionId } = await submit("buildCovenantSpend", {
    outputId: seeded.idleOutputId,
    tagAlongSequencerId: seeded.sequencerId,
    fee: "1",
  });
  await page.goto("/transactions?tab=pending");
  await page.locator(`a[href="/transactions/${transactionId}"]`).click();

  await expect(page.locator(".stages [data-reached] strong")).toHaveText(["Valid"]);
  await visit(page, `/outputs/${transactionId}00`);
  await expect(page.locator(".title .badge")).toHaveText("Pending");
});

test("an output shows who spent it, or who can", async ({ page }) => {
  await page.goto(`/outputs/${seeded.spentOutputId}`);
  await expect(valueOf(page, "Spent by").getByRole("link")).toHaveAttribute(
    "title",
    seeded.paymentId,
  );

  await visit(page, `/outputs/${seeded.covenantId}`);
  await expect(page.getByText("2 of 2 signers")).toBeVisible();
  await expect(page.locator(".scripts")).toContainText("multisigLock");
});

test("an address leads to its chains and delegations", async ({ page }) => {
  await page.goto("/addresses");
  await page.locator(`a[title="${SENDER}"]`).click();

  await expect(valueOf(page, "On chains")).toHaveText("50 PROX");
  await expect(rows(page).last()).toContainText("+100,000 PROX");
  await link(page, "Chains").click();
  await page.locator(`a[title="${seeded.chainId}"]`).click();
  await expect(valueOf(page, "Amount")).toHaveText("50 PROX");
  await expect(rows(page)).toContainText(["Created"]);
  await page.goBack();
  await link(page, "Delegations").click();
  await page.locator(`a[href="/delegations/${seeded.delegationId}"]`).click();
  await expect(valueOf(page, "Earned")).toHaveText(/^\+0\.\d+ PROX$/);
  await expect(rows(page).filter({ hasText: "Frozen" }).first()).toBeVisible();
});

test("a sequencer shows its capital and who delegates to it", async ({ page }) => {
  await page.goto("/sequencers");
  await expect(rows(page)).toHaveCount(4);
  await link(page, "sequencer-1").click();

  await expect(valueOf(page, "Own capital")).toHaveText(/^237\.5\d?M PROX$/);
  await link(page, "Delegations").click();
  await expect(page.locator(`a[title="${seeded.delegationId}"]`)).toBeVisible();
});

test("any page of a list can be shared", async ({ page }) => {
  const ids = () => page.locator("tbody a.id").evaluateAll((links) => links.map((a) => a.title));
  await page.goto(`/addresses/${RECIPIENT}?tab=outputs`);
  await expect(rows(page)).toHaveCount(20);
  const first = await ids();
  await link(page, "Next page").click();
  await expect(rows(page)).not.toHaveCount(20);
  const second = await ids();

  expect(new Set([...first, ...second]).size).toBe(20 + second.length);
  await page.reload();
  await expect.poll(ids).toEqual(second);
  await link(page, "First page").click();
  await expect.poll(ids).toEqual(first);
});

test("markup on the ledger stays text, wherever it is shown", async ({ page }) => {
  await page.goto(`/transactions/${seeded.paymentId}`);
  for (const path of [
    `/transactions/${seeded.paymentId}`,
    `/outputs/${seeded.paymentId}00`,
    `/addresses/${RECIPIENT}`,
    `/addresses/${RECIPIENT}?tab=outputs`,
    `/chains/${seeded.chainId}`,
    `/search?q=${encodeURIComponent(MARKUP)}`,
  ]) {
    await visit(page, path);
    await expect(page.getByText(MARKUP).first()).toBeVisible();
    await expect(page.locator("main :is(script, [onerror])")).toHaveCount(0);
  }
});

test.describe("the content security policy", () => {
  test.use({ tolerated: /Trusted/ });

  test("lets no string become markup", async ({ page }) => {
    await page.goto("/chains");
    await expect(
      page.evaluate((markup) => (document.body.innerHTML = markup), MARKUP),
    ).rejects.toThrow(/TrustedHTML/);
  });
});
