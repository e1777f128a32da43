import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { test } from "node:test";
import { chromium } from "playwright-core";

const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script type="importmap">{"imports": {"proxima-sdk": "/node_modules/proxima-sdk/dist/index.js"}}</script>`;

test("the README's example runs in a browser", { timeout: 240_000 }, async (t) => {
  const server = createServer(async ({ url }, response) => {
    response.setHeader("content-type", url === "/" ? "text/html" : "text/javascript");
    response.end(url === "/" ? PAGE : await readFile(`.${url}`));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const executablePath = execSync("command -v chromium", { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  t.after(() => browser.close());

  const page = await browser.newPage();
  const lines = [];
  page.on("console", (message) => lines.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate('import("/pay.mjs").then(() => {})');
  assert.match(lines.join("\n"), /^final: [0-9a-f]{64}$/m);
});
