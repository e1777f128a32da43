import axe from "axe-core";
import { expect, seeded, test, visit } from "./fixtures.js";
import { SENDER } from "./seed.js";

const everyPage = () => [
  ...["", "tangle", "branches", "transactions", "addresses", "sequencers", "delegations", "chains"],
  `branches/${seeded.branchId}`,
  `transactions/${seeded.paymentId}`,
  `outputs/${seeded.paymentId}00`,
  `addresses/${SENDER}`,
  `sequencers/${seeded.sequencerId}`,
  `delegations/${seeded.delegationId}`,
  `chains/${seeded.chainId}`,
];

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test(`every page fits ${width} pixels and is accessible in ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 800 });
    await page.goto("/search");
    await page.evaluate(axe.source);
    for (const path of everyPage()) {
      await visit(page, `/${path}`);
      await expect(page.locator("main .card").first(), path).toBeVisible();
      const faults = await page.evaluate(async () => {
        const overflowing = [...document.querySelectorAll("html, .card, .table")].filter(
          (box) => box.scrollWidth > box.clientWidth,
        );
        const { violations } = await window.axe.run({
          resultTypes: ["violations"],
          preload: false,
        });
        return [
          ...overflowing.map((box) => `overflow: ${box.localName}.${box.className}`),
          ...violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          ),
        ];
      });
      expect.soft(faults, `/${path}`).toEqual([]);
    }
  });
}

test("the theme follows the system until one is chosen, which is kept", async ({ page }) => {
  const root = page.locator("html");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/search");
  await expect(root).toHaveCSS("background-color", "rgb(11, 13, 20)");

  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  await expect(root).toHaveCSS("background-color", "rgb(246, 246, 249)");
});
