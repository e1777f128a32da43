import { expect, seeded, test, title } from "./fixtures.js";
import { RECIPIENT, rpc } from "./seed.js";

async function search(page, text) {
  await page.getByRole("searchbox").fill(text);
  await page.keyboard.press("Enter");
}

test("one box finds every kind of thing, however it is pasted", async ({ page }) => {
  const { slot } = await rpc("getBranch", { branch: seeded.branchId });
  await page.goto("/chains");
  for (const [text, path] of [
    [seeded.branchId, `/branches/${seeded.branchId}`],
    [seeded.paymentId, `/transactions/${seeded.paymentId}`],
    [`${slot}`, `/branches/${seeded.branchId}`],
    [` 0x${seeded.covenantId.toUpperCase()} `, `/outputs/${seeded.covenantId}`],
    [`Slot ${slot}`, `/branches/${seeded.branchId}`],
    [RECIPIENT.toUpperCase(), `/addresses/${RECIPIENT}`],
    [seeded.sequencerId, `/sequencers/${seeded.sequencerId}`],
    [seeded.chainId, `/chains/${seeded.chainId}`],
    ["Sequencer-1", `/sequencers/${seeded.sequencerId}`],
    [seeded.delegationId, `/delegations/${seeded.delegationId}`],
  ]) {
    await search(page, text);
    await expect(page).toHaveURL(path);
    await expect(page.locator(".heading code")).toHaveText(path.split("/")[2]);
  }
  await page.goBack();
  await expect(title(page)).toHaveText("sequencer-1");
});

test("a search that finds nothing says why", async ({ page }) => {
  await page.goto("/search?q=nobody");
  await expect(title(page)).toHaveText("No match");

  await search(page, seeded.paymentId.slice(0, 60));
  await expect(page.getByRole("alert")).toContainText("64 hex digits");
  await search(page, `${RECIPIENT.slice(0, -1)}q`);
  await expect(page.getByRole("alert")).toContainText("typo");
});

test("the keyboard alone reaches the search box and the page", async ({ page }) => {
  await page.goto("/chains");
  await expect(title(page)).toHaveText("Chains");
  await page.keyboard.press("/");
  await page.keyboard.type("sequencer-1\n");
  await expect(title(page)).toHaveText("sequencer-1");

  await page.keyboard.press("Tab");
  await expect(page.getByRole("button", { name: "Copy" })).toBeFocused();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.keyboard.press("Enter");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(seeded.sequencerId);
});
