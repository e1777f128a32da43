import { keep } from "../storage.js";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

export const theme = () =>
  document.documentElement.dataset.theme ?? (systemIsDark.matches ? "dark" : "light");

export function toggleTheme() {
  const other = theme() === "dark" ? "light" : "dark";
  document.documentElement.dataset.theme = other;
  keep("localStorage", "theme", other);
}
