/** How long the camera takes to cover two thirds of its way. */
const EASING_MILLIS = 160;

/** Further than this many slots, gliding would be a blur. */
const LONGEST_GLIDE = 40;

const stillness = matchMedia("(prefers-reduced-motion: reduce)");

export const prefersStillness = () => stillness.matches;

/** Which time is in view: the present, or a moment at which it is held. It glides between them. */
export class Camera {
  /** @type {number | undefined} */
  heldAt;
  #lastClock = 0;
  #lastTarget;
  #wasHeld = false;

  /** @param {number} time in slots */
  constructor(time) {
    this.time = time;
    this.#lastTarget = time;
  }

  /**
   * @param {number} now the ledger's time, in slots
   * @param {number} clock the animation's, in milliseconds
   */
  advance(now, clock) {
    const held = this.heldAt !== undefined;
    const target = this.heldAt ?? (prefersStillness() ? Math.ceil(now) : now);
    // It moves with the present, and only what it lags behind is eased.
    if (!held && !this.#wasHeld) this.time += target - this.#lastTarget;
    const lag = target - this.time;
    const jumps = prefersStillness() || Math.abs(lag) > LONGEST_GLIDE || Math.abs(lag) < 0.001;
    this.time = jumps ? target : target - lag * Math.exp((this.#lastClock - clock) / EASING_MILLIS);
    this.#lastClock = clock;
    this.#lastTarget = target;
    this.#wasHeld = held;
  }
}
