import { COLOURS } from "../node/sequencers.js";
import { h } from "../view/dom.js";
import { theme } from "../view/theme.js";

/** @typedef {{series: string[], text: string, muted: string, line: string, surface: string, font: string}} Palette */

/** @type {Record<string, Palette>} */
const byTheme = {};

/** The style sheet's colours, in a form that a canvas takes. */
export const palette = () => (byTheme[theme()] ??= read());

/** @returns {Palette} */
function read() {
  const probe = document.body.appendChild(h("span"));
  const colour = (/** @type {string} */ name) => {
    probe.style.color = `var(--${name})`;
    return getComputedStyle(probe).color;
  };
  const found = {
    series: Array.from({ length: COLOURS }, (_, i) => colour(`series-${i}`)),
    text: colour("text"),
    muted: colour("muted"),
    line: colour("line"),
    surface: colour("surface"),
    font: getComputedStyle(probe).fontFamily,
  };
  probe.remove();
  return found;
}
