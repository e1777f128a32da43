import { h, svg } from "./dom.js";
import { plural, ratio, total } from "./format.js";
import { holder, lockName } from "./outputs.js";
import { amount, idLink, ledgerText } from "./values.js";

/**
 * @typedef {object} Stream
 * @property {bigint} units
 * @property {import("./dom.js").Child} who
 * @property {import("./dom.js").Child} what
 * @property {string} tone
 * @property {string} [href]
 */

const MOST_ROWS = 7;

/** In rows. */
const WIDEST_RIBBON = 0.6;
const THINNEST_RIBBON = 0.025;

/**
 * A transaction's inputs and outputs, joined by ribbons that widen with their amounts.
 * @param {Api["Transaction"]} transaction
 */
export function flowOfFunds({ inputs, outputs, inflation, sender }) {
  const consumed = condensed(
    inputs.map(({ output, outputId }) => (output ? stream(output) : unknown(outputId))),
    "input",
  );
  if (BigInt(inflation) > 0n) {
    consumed.push({ units: BigInt(inflation), who: "Inflation", what: "New tokens", tone: "good" });
  }
  const produced = condensed(
    outputs.map((output) => stream(output, sender)),
    "output",
  );
  const rows = Math.max(consumed.length, produced.length);
  const whole = total(outputs);
  return h(
    "div.flow",
    { "--rows": rows },
    side("Inputs", consumed),
    svg(
      "svg",
      { viewBox: `0 0 100 ${rows}`, preserveAspectRatio: "none", "aria-hidden": "true" },
      ribbons(consumed, 0, rows, whole),
      ribbons(produced, 100, rows, whole),
      svg("rect", { x: 49.25, y: rows / 2 - 0.4, width: 1.5, height: 0.8, rx: 0.75, ry: 0.03 }),
    ),
    side("Outputs", produced),
  );
}

/**
 * @param {Api["Output"]} output
 * @param {string} [sender] of the transaction that produces it
 * @returns {Stream}
 */
function stream(output, sender) {
  const plain = output.lock.type === "address" && !output.chainId;
  const isChange = plain && output.owner === sender && !output.memo;
  const isFee = output.lock.type === "tag_along";
  const kind = isChange
    ? "Change"
    : isFee
      ? "Tag-along fee"
      : plain || output.lock.type !== "address"
        ? lockName(output)
        : "Chain step";
  return {
    units: BigInt(output.amount),
    who: holder(output),
    what: ledgerText(output.memo && `“${output.memo}”`) || kind,
    tone: isFee ? "warn" : !sender || isChange ? "info" : "accent",
    href: `/outputs/${output.id}`,
  };
}

/**
 * @param {string} outputId
 * @returns {Stream}
 */
const unknown = (outputId) => ({
  units: -1n,
  who: idLink("outputs", outputId),
  what: "Not known to this node",
  tone: "info",
});

/**
 * @param {Stream[]} streams
 * @param {string} noun
 */
function condensed(streams, noun) {
  if (streams.length <= MOST_ROWS) return streams;
  const rest = streams.splice(MOST_ROWS - 1);
  const units = rest.some((each) => each.units < 0n)
    ? -1n
    : rest.reduce((sum, each) => sum + each.units, 0n);
  return [
    ...streams,
    { units, who: plural(rest.length, `more ${noun}`), what: "Listed below", tone: "info" },
  ];
}

/**
 * @param {string} label
 * @param {Stream[]} streams
 */
const side = (label, streams) =>
  h(
    "ul",
    { "aria-label": label },
    streams.map(({ units, who, what, tone, href }) =>
      h(
        "li",
        { "data-tone": tone },
        h("span.who", {}, who),
        h("a.sum", { href }, units >= 0n && amount(units)),
        h("span.what", {}, what),
      ),
    ),
  );

/**
 * @param {Stream[]} streams
 * @param {number} edge the x of their side
 * @param {number} rows
 * @param {bigint} whole
 */
function ribbons(streams, edge, rows, whole) {
  const bend = (edge + 50) / 2;
  const widths = streams.map(({ units }) =>
    Math.max(THINNEST_RIBBON, WIDEST_RIBBON * ratio(units, whole)),
  );
  let inner = (rows - widths.reduce((sum, width) => sum + width, 0)) / 2;
  return widths.map((width, i) => {
    const outer = (rows - streams.length + 1 - width) / 2 + i;
    const there = `M${edge} ${outer}C${bend} ${outer} ${bend} ${inner} 50 ${inner}`;
    inner += width;
    const back = `V${inner}C${bend} ${inner} ${bend} ${outer + width} ${edge} ${outer + width}z`;
    return svg("path", { d: there + back, "data-tone": streams[i].tone });
  });
}
