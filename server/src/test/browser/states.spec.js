import { answering, expect, link, test, title, visit } from "./fixtures.js";
import { UNUSED } from "./seed.js";

test("a page says that it is loading, is empty, or names nothing", async ({ page }) => {
  const held = new Promise((hold) => answering(page, "getBalance", hold));
  await page.goto(`/addresses/${UNUSED}`);
  await expect(page.getByRole("status", { name: "Loading" })).toBeVisible();
  await (await held).continue();
  await expect(page.getByText("No transaction has touched this address.")).toBeVisible();
  await page.unrouteAll();

  for (const section of ["transactions", "chains", "sequencers", "delegations"]) {
    await visit(page, `/${section}/${"ab".repeat(32)}`);
    await expect(title(page)).toHaveText("Nothing here");
  }
  await visit(page, "/chains?cursor=stale");
  await link(page, "Go to the first page").click();
  await expect(title(page)).toHaveText("Chains");
});

test("amounts beyond what a JavaScript number holds are exact", async ({ page }) => {
  await answering(page, "getBalance", async (route) => {
    const { result } = await (await route.fetch()).json();
    await route.fulfill({ json: { result: { ...result, total: "9007199254740993" } } });
  });
  await page.goto(`/addresses/${UNUSED}`);

  await expect(page.locator(".balance")).toHaveText("9,007,199,254.740993 PROX");
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

test.describe("when requests fail", () => {
  test.use({ tolerated: /Failed to load resource/ });

  test("a page keeps what it has, and recovers by itself", async ({ page }) => {
    await page.goto("/chains");
    await expect(title(page)).toHaveText("Chains");
    await page.route("**/rpc", (route) => route.abort());
    await expect(page.locator("#status")).toHaveText("No connection");
    await expect(title(page)).toHaveText("Chains");

    await visit(page, "/delegations");
    await expect(title(page)).toHaveText("Cannot reach the node");
    await page.unrouteAll();
    await expect(title(page)).toHaveText("Delegations");
  });

  test("a node that wants an API key gets the one typed", async ({ page }) => {
    const json = { code: "unauthorized", detail: "this node needs an API key", retryable: false };
    await page.route("**/rpc", (route) =>
      route.request().headers()["x-api-key"] === "open sesame"
        ? route.continue()
        : route.fulfill({ status: 401, json }),
    );
    await page.goto("/chains");
    await page.getByLabel("API key").fill("open sesame");
    await page.keyboard.press("Enter");

    await expect(title(page)).toHaveText("Chains");
  });

  test("an unknown path is a page that says so", async ({ page }) => {
    expect((await page.goto("/blocks")).status()).toBe(404);
    await expect(title(page)).toHaveText("Nothing here");
  });
});
