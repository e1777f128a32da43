import { call } from "../node/calls.js";
import { head, ledger, nowSlots, slotMillis } from "../node/ledger.js";
import { followVertices } from "../node/vertices.js";
import { h, patchChildren } from "../view/dom.js";
import { count, plural } from "../view/format.js";
import { hrefWith, queryValue } from "../view/lists.js";
import { theme } from "../view/theme.js";
import { Camera, prefersStillness } from "./camera.js";
import { buildFrame } from "./frame.js";
import { Graph } from "./graph.js";
import { Lanes } from "./lanes.js";
import { Painter } from "./painter.js";
import { buildScene } from "./scene.js";
import { describeMark, describeSelection, neighbour } from "./selection.js";

const KEPT_SLOTS = 32;
const ZOOMS = [45, 70, 110, 170, 260, 400, 640];
const LEAST_CELL_PIXELS = 9;
const MOST_CELLS = 450;
const SCENE_MILLIS = 100;

/** The picture stands still for this long after the pointer moves, so that it can be aimed at. */
const AIMING_MILLIS = 1500;

/** `<live-tangle>`: follows the node's vertices for as long as it is on the page. */
class LiveTangle extends HTMLElement {
  #frame = buildFrame();
  #graph = new Graph(ledger.ticksPerSlot);
  #painter = new Painter(this.#frame.canvas);
  #camera = new Camera(nowSlots());
  #lanes = new Lanes([]);
  #life = new AbortController();
  /** @type {import("./scene.js").Scene} */
  #scene = { marks: [], labelled: new Set(), edges: [], vertexCount: 0 };
  /** @type {Set<string>} */
  #knownOrphans = new Set();
  #sceneAt = -Infinity;
  #painted = "";
  // A short slot is drawn narrower, or it would rush by. So is any on a phone.
  #zoom = 4 - Number(slotMillis() < 2000) - Number(innerWidth < 600);
  #paused = false;
  #aimingUntil = 0;
  /** @type {string | undefined} */
  #selectedId;
  /** @type {string | undefined} */
  #hoveredId;

  connectedCallback() {
    const { canvas, pause, zoomIn, zoomOut, children } = this.#frame;
    this.replaceChildren(...children);
    canvas.onpointermove = (event) => this.#aim(event);
    canvas.onpointerleave = () => (this.#aimingUntil = 0);
    canvas.onclick = (event) =>
      this.#select(this.#painter.markAt(this.#scene.marks, event)?.vertex.id);
    canvas.onkeydown = (event) => this.#press(event);
    pause.onclick = () => this.#setPaused(!this.#paused);
    zoomIn.onclick = () => (this.#zoom = Math.min(this.#zoom + 1, ZOOMS.length - 1));
    zoomOut.onclick = () => (this.#zoom = Math.max(this.#zoom - 1, 0));
    const sizes = new ResizeObserver(() => {
      this.#painter.fit();
      this.#painted = "";
      this.#draw(performance.now());
    });
    sizes.observe(canvas);
    this.#life.signal.onabort = () => sizes.disconnect();
    followVertices(
      KEPT_SLOTS,
      (vertex) =>
        this.#graph.add(vertex, vertex.slot < nowSlots() - 2 ? -Infinity : performance.now()),
      this.#life.signal,
    );
    if (queryValue("vertex")) this.#select(queryValue("vertex"));
    this.#animate();
  }

  disconnectedCallback() {
    this.#life.abort();
  }

  #animate = () => {
    if (this.#life.signal.aborted) return;
    this.#draw(performance.now());
    requestAnimationFrame(this.#animate);
  };

  /** @param {number} clock */
  #draw(clock) {
    const [camera, painter] = [this.#camera, this.#painter];
    if (!this.#paused && clock > this.#aimingUntil) {
      camera.heldAt = undefined;
      this.#hover();
    }
    camera.advance(nowSlots(), clock);
    painter.present = camera.time;
    painter.pixelsPerSlot = ZOOMS[this.#zoom];
    if (clock - this.#sceneAt > SCENE_MILLIS) this.#compose(clock);
    const picture = [camera.time, this.#sceneAt, this.#hoveredId, theme()].join();
    if (picture === this.#painted) return;
    this.#painted = picture;
    painter.paint(this.#scene, prefersStillness() ? Infinity : clock, [
      this.#selectedId,
      this.#hoveredId,
    ]);
  }

  /** @param {number} clock */
  #compose(clock) {
    const [graph, { present, width, pixelsPerSlot }] = [this.#graph, this.#painter];
    const oldest = nowSlots() - KEPT_SLOTS;
    const [from, to] = [present - width / pixelsPerSlot - 1.25, present + 1];
    const watched = this.#camera.heldAt ?? present;
    graph.retain(({ time }) => time > oldest || Math.abs(time - watched) < KEPT_SLOTS);
    const cone = this.#selectedId && graph.pastCone([this.#selectedId]);
    const orphans = this.#orphans(present > oldest + KEPT_SLOTS / 2);
    this.#painter.lanes = this.#lanes = new Lanes(graph.vertices.values());
    const cellPixels = Math.max(LEAST_CELL_PIXELS, (this.#lanes.count * width) / MOST_CELLS);
    this.#scene = buildScene(graph.vertices.values(), {
      from,
      to,
      cellsPerSlot: Math.max(1, Math.floor(pixelsPerSlot / cellPixels)),
      laneOf: (id) => this.#lanes.of(id),
      isFaded: (id) => (cone ? !cone.has(id) : orphans.has(id)),
    });
    this.#sceneAt = clock;
    this.#label();
  }

  /** @param {boolean} nearThePresent far from it, the vertices between are gone and cannot tell */
  #orphans(nearThePresent) {
    if (nearThePresent && head.sync) this.#knownOrphans = this.#graph.orphans(head.sync);
    return this.#knownOrphans;
  }

  #label() {
    const { lanes, caption, message } = this.#frame;
    const { marks, vertexCount } = this.#scene;
    const grouped = vertexCount > 1.5 * marks.length ? `, drawn as ${count(marks.length)}` : "";
    const silence = head.reachable ? "Waiting for milestones" : "No connection to the node";
    this.style.setProperty("--lanes", String(Math.max(this.#lanes.count, 4)));
    patchChildren(lanes, h("ul", {}, this.#lanes.labels()), false);
    patchChildren(
      caption,
      h("span", {}, plural(vertexCount, "vertex", "vertices") + grouped),
      false,
    );
    patchChildren(message, h("p", {}, vertexCount === 0 && silence), false);
  }

  /** @param {PointerEvent} event */
  #aim(event) {
    if (event.pointerType === "touch") return;
    this.#camera.heldAt ??= this.#camera.time;
    const mark = this.#painter.markAt(this.#scene.marks, event);
    this.#aimingUntil = performance.now() + (mark ? 3 : 1) * AIMING_MILLIS;
    this.#hover(mark);
  }

  /** @param {import("./scene.js").Mark} [mark] */
  #hover(mark) {
    const { tooltip } = this.#frame;
    if (mark?.vertex.id === this.#hoveredId) return;
    this.#hoveredId = mark?.vertex.id;
    tooltip.hidden = !mark;
    if (!mark) return;
    tooltip.textContent = describeMark(mark);
    const half = tooltip.offsetWidth / 2;
    tooltip.style.left = `${Math.max(half, Math.min(this.#painter.x(mark.time), this.#painter.width - half))}px`;
    tooltip.style.top = `${this.#painter.y(mark.lane)}px`;
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const selected = this.#graph.vertices.get(this.#selectedId ?? "");
    if (event.key.startsWith("Arrow") && !event.altKey) {
      const from = selected
        ? { time: selected.time, lane: this.#lanes.of(selected.sequencerId) }
        : { time: this.#camera.time, lane: Math.min(...this.#scene.marks.map(({ lane }) => lane)) };
      const next = neighbour(this.#scene.marks, from, selected ? event.key : "ArrowLeft");
      if (next) this.#select(next.id);
    } else if (event.key === "Enter") {
      /** @type {HTMLElement | null} */ (this.#frame.selection.querySelector("a.button"))?.click();
    } else if (event.key === " " || event.key === "Escape") {
      this.#setPaused(event.key === " " && !this.#paused);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {boolean} paused */
  #setPaused(paused) {
    this.#paused = paused;
    this.#aimingUntil = 0;
    this.#frame.pause.textContent = paused ? "Resume" : "Pause";
    if (paused) this.#camera.heldAt ??= this.#camera.time;
    else this.#select(undefined);
  }

  /** @param {string | undefined} id */
  async #select(id) {
    this.#selectedId = id;
    history.replaceState(history.state, "", hrefWith({ vertex: id }));
    if (!id) return this.#frame.selection.replaceChildren();
    this.#setPaused(true);
    this.#present(id);
    const cone = await call("getPastCone", { transactionId: id, limit: 1000 }).catch(
      (/** @type {Error} */ error) => error,
    );
    if (id !== this.#selectedId) return;
    // A shared link may name a vertex that has long left the live picture.
    for (const { sequencerId, ...member } of cone instanceof Error ? [] : cone.items) {
      if (sequencerId) this.#graph.add({ ...member, sequencerId, tagAlongCount: 0 }, -Infinity);
    }
    this.#present(id, cone);
  }

  /**
   * @param {string} id
   * @param {Api["PastCone"] | Error} [cone]
   */
  #present(id, cone) {
    const vertex = this.#graph.vertices.get(id);
    const missing =
      cone && h("p", {}, "This node knows no such milestone. It drops orphans within a few slots.");
    patchChildren(
      this.#frame.selection,
      h("div", {}, vertex ? describeSelection(vertex, cone, this.#graph) : missing),
      false,
    );
    if (!vertex) return;
    const x = this.#painter.x(vertex.time);
    if (x < 40 || x > this.#painter.width)
      this.#camera.heldAt = vertex.time + 100 / ZOOMS[this.#zoom];
  }
}

customElements.define("live-tangle", LiveTangle);
