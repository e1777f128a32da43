import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const { CHROMIUM, DEVNET_URL, PATH } = process.env;
if (!DEVNET_URL) throw new Error("set DEVNET_URL to a running `./proxima devnet --demo`");

const onPath = PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

export default defineConfig({
  globalSetup: "./seed.js",
  outputDir: "../../../target/playwright",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: DEVNET_URL,
    launchOptions: { executablePath: CHROMIUM ?? onPath, args: ["--disable-gpu"] },
  },
});
