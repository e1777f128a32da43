import { colourIndex } from "../node/sequencers.js";
import { count } from "../view/format.js";
import { palette } from "./palette.js";

/**
 * @typedef {import("./scene.js").Mark} Mark
 * @typedef {import("./scene.js").Scene} Scene
 */

/** The strip for the slots' numbers. tangle.css leaves the same above the lanes' names. */
const AXIS = 30;
const PRESENT_MARGIN = 36;
const ARRIVAL_MILLIS = 320;
const RIPPLE_MILLIS = 900;
const FADED = 0.2;
const REACH = 18;
const DIP = 34;

/** Draws a scene with time running to the right, and tells what lies under a point. */
export class Painter {
  width = 0;
  height = 0;
  /** The time at the line of the present, in slots. */
  present = 0;
  pixelsPerSlot = 1;
  /** @type {{ids: string[], count: number}} */
  lanes = { ids: [], count: 0 };

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  }

  fit() {
    ({ clientWidth: this.width, clientHeight: this.height } = this.canvas);
    this.canvas.width = Math.round(this.width * devicePixelRatio);
    this.canvas.height = Math.round(this.height * devicePixelRatio);
    this.pen.scale(devicePixelRatio, devicePixelRatio);
  }

  /** @param {number} time */
  x = (time) => this.width - PRESENT_MARGIN + (time - this.present) * this.pixelsPerSlot;

  /** @param {number} lane */
  y = (lane) => AXIS + ((lane + 0.5) * (this.height - AXIS)) / this.lanes.count;

  /**
   * @param {Mark[]} marks
   * @param {{offsetX: number, offsetY: number}} point
   */
  markAt(marks, { offsetX, offsetY }) {
    const distance = (/** @type {Mark} */ mark) =>
      Math.hypot(this.x(mark.time) - offsetX, this.y(mark.lane) - offsetY);
    return marks
      .filter((mark) => distance(mark) < REACH)
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  /**
   * @param {Scene} scene
   * @param {number} clock for the animations; Infinity for none
   * @param {(string | undefined)[]} ringed the IDs to single out
   */
  paint(scene, clock, ringed) {
    this.pen.clearRect(0, 0, this.width, this.height);
    this.#grid();
    for (const edge of scene.edges) this.#edge(edge, clock);
    for (const mark of scene.marks) this.#mark(mark, clock, scene.labelled.has(mark));
    for (const mark of scene.marks.filter(({ vertex }) => ringed.includes(vertex.id))) {
      Object.assign(this.pen, { globalAlpha: 1, strokeStyle: palette().text, lineWidth: 2 });
      this.#outline(this.x(mark.time), this.y(mark.lane), 13, false);
      this.pen.stroke();
    }
  }

  #grid() {
    const { pen } = this;
    const { line, muted, font } = palette();
    const labelEvery = Math.ceil(90 / this.pixelsPerSlot);
    Object.assign(pen, {
      font: `500 11px ${font}`,
      textAlign: "left",
      fillStyle: muted,
      strokeStyle: line,
      lineWidth: 1,
    });
    const first = Math.max(0, Math.floor(this.present - this.width / this.pixelsPerSlot));
    for (let slot = first; this.x(slot) < this.width; slot++) {
      pen.globalAlpha = 0.045;
      if (slot % 2 === 1) pen.fillRect(this.x(slot), 0, this.pixelsPerSlot, this.height);
      pen.globalAlpha = 1;
      pen.beginPath();
      pen.moveTo(this.x(slot), 0);
      pen.lineTo(this.x(slot), this.height);
      pen.stroke();
      if (slot % labelEvery === 0) pen.fillText(`Slot ${count(slot)}`, this.x(slot) + 8, 19);
    }
  }

  /**
   * @param {import("./scene.js").Edge} edge
   * @param {number} clock
   */
  #edge({ from, to, endorses, faded }, clock) {
    const { pen } = this;
    const [x0, y0, x1, y1] = [
      this.x(from.time),
      this.y(from.lane),
      this.x(to.time),
      this.y(to.lane),
    ];
    if (x1 < 0 || x0 > this.width) return;
    const grown = arrival(to, clock);
    // A new edge runs from its parent to the child.
    const length = Math.abs(x1 - x0) + Math.abs(y1 - y0);
    pen.setLineDash(grown < 1 ? [length * grown, length] : []);
    pen.strokeStyle = this.#colour(endorses ? from : to);
    pen.lineWidth = endorses ? 1 : 2;
    pen.globalAlpha = (endorses ? 0.55 : 0.9) * (faded ? FADED : 1);
    pen.beginPath();
    pen.moveTo(x0, y0);
    // A milestone that extends an earlier slot passes under the branch that it does not spend.
    const dip = y0 === y1 && from.vertex.slot < to.vertex.slot && to.vertex.tick > 0 ? DIP : 0;
    const reach = Math.max((x1 - x0) / 2, endorses ? Math.abs(y1 - y0) / 6 : 0);
    pen.bezierCurveTo(x0 + reach, y0, x1 - (dip ? reach / 2 : reach), y1 + dip, x1, y1);
    pen.stroke();
    pen.setLineDash([]);
  }

  /**
   * @param {Mark} mark
   * @param {number} clock
   * @param {boolean} labelled
   */
  #mark(mark, clock, labelled) {
    const { pen } = this;
    const [x, y] = [this.x(mark.time), this.y(mark.lane)];
    if (x < -REACH || x > this.width + REACH) return;
    const isBranch = mark.vertex.type === "branch";
    const radius =
      (isBranch ? 9 : Math.min(6.5, 3.5 + Math.sqrt(mark.size))) * arrival(mark, clock);
    const colour = this.#colour(mark);
    const ripple = (clock - mark.arrived) / RIPPLE_MILLIS;
    pen.fillStyle = colour;
    if (ripple >= 0 && ripple < 1 && !mark.faded)
      this.#disc(x, y, radius + (isBranch ? 24 : 12) * Math.sqrt(ripple), 0.3 * (1 - ripple));
    if (isBranch && !mark.faded) this.#disc(x, y, 1.7 * radius, 0.16);

    Object.assign(pen, {
      globalAlpha: 1,
      fillStyle: palette().surface,
      strokeStyle: palette().surface,
      lineWidth: 3,
    });
    this.#outline(x, y, radius, isBranch);
    pen.stroke();
    pen.fill();
    Object.assign(pen, { globalAlpha: mark.faded ? 1.5 * FADED : 1, fillStyle: colour });
    pen.fill();
    if (mark.tagAlongs > 0) {
      Object.assign(pen, {
        fillStyle: palette().text,
        strokeStyle: palette().text,
        lineWidth: 1.25,
        textAlign: "center",
      });
      this.#outline(x, y, radius + 2.5, false);
      pen.stroke();
      if (labelled) pen.fillText(`+${count(mark.tagAlongs)}`, x, y - radius - 7);
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   * @param {number} opacity
   */
  #disc(x, y, radius, opacity) {
    this.pen.globalAlpha = opacity;
    this.#outline(x, y, radius, false);
    this.pen.fill();
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius
   * @param {boolean} diamond
   */
  #outline(x, y, radius, diamond) {
    const { pen } = this;
    pen.beginPath();
    if (diamond) {
      pen.moveTo(x - radius, y);
      pen.lineTo(x, y - radius);
      pen.lineTo(x + radius, y);
      pen.lineTo(x, y + radius);
    } else {
      pen.arc(x, y, radius, 0, 2 * Math.PI);
    }
    pen.closePath();
  }

  /** @param {Mark} mark */
  #colour({ lane }) {
    const id = this.lanes.ids[lane];
    return id ? palette().series[colourIndex(id)] : palette().muted;
  }
}

/**
 * From 0 when a mark arrives to 1 when it is all there, slowing down.
 * @param {Mark} mark
 * @param {number} clock
 */
function arrival(mark, clock) {
  return 1 - (1 - Math.min(1, Math.max(0, (clock - mark.arrived) / ARRIVAL_MILLIS))) ** 3;
}
