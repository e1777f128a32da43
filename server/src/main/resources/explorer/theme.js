// Not a module: it must run before the first paint, or the page would flash in the other theme.
try {
  const chosen = localStorage.getItem("theme");
  if (chosen) document.documentElement.dataset.theme = chosen;
} catch {
  // Without storage, the system's theme applies.
}
