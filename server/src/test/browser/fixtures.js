import { test as base, expect } from "@playwright/test";

export { expect };

export const seeded = JSON.parse(process.env.SEEDED ?? "{}");

/** Every test fails on a console error, a policy violation, a dialog or a request to another host. */
export const test = base.extend({
  tolerated: [undefined, { option: true }],
  page: async ({ page, baseURL, tolerated }, use) => {
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on(
      "request",
      (request) => request.url().startsWith(baseURL) || faults.push(request.url()),
    );
    await use(page);
    expect(faults.filter((fault) => !tolerated?.test(fault))).toEqual([]);
  },
});

export const title = (page) => page.getByRole("heading", { level: 1 });

/** The value of a figure or a fact. */
export const valueOf = (page, label) => page.locator(`dt:text-is("${label}") + dd`).first();

export const link = (page, name) => page.getByRole("main").getByRole("link", { name, exact: true });

/** Answers one method in the node's place. */
export const answering = (page, method, answer) =>
  page.route("**/rpc", (route) =>
    route.request().postDataJSON().method === method ? answer(route) : route.fallback(),
  );

/** Goes to a path as a link would, which is quicker than loading the explorer again. */
export async function visit(page, path) {
  await page.evaluate(async (path) => (await import("/explorer/router.js")).navigate(path), path);
  await expect(page.getByRole("main")).toHaveAttribute("aria-busy", "false");
}
