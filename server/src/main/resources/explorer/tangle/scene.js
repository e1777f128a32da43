/**
 * @typedef {import("./graph.js").Vertex} Vertex
 *
 * @typedef {object} Mark One vertex, or several that would overlap.
 * @property {Vertex} vertex the newest of them
 * @property {number} size how many they are
 * @property {number} time
 * @property {number} lane
 * @property {number} tagAlongs
 * @property {number} arrived
 * @property {boolean} faded
 *
 * @typedef {{from: Mark, to: Mark, endorses: boolean, faded: boolean}} Edge From the parent.
 * @typedef {{marks: Mark[], labelled: Set<Mark>, edges: Edge[], vertexCount: number}} Scene
 */

/** More than this is a blur, and slow to draw. */
const MOST_ENDORSEMENTS = 400;
const LABEL_CELLS = 3;

/** @type {(a: {faded: boolean}, b: {faded: boolean}) => number} */
const fadedFirst = (a, b) => Number(b.faded) - Number(a.faded);

/**
 * What to draw. Its size depends on the picture's, not on the load: the vertices of a lane that
 * fall into one cell become one mark, and parallel edges become one.
 * @param {Iterable<Vertex>} vertices
 * @param {object} view
 * @param {number} view.from the earliest time
 * @param {number} view.to the latest time
 * @param {number} view.cellsPerSlot
 * @param {(sequencerId: string) => number} view.laneOf
 * @param {(id: string) => boolean} view.isFaded
 * @returns {Scene}
 */
export function buildScene(vertices, { from, to, cellsPerSlot, laneOf, isFaded }) {
  /** @type {Map<string, Mark>} */
  const cells = new Map();
  /** @type {Map<string, Mark>} */
  const markOf = new Map();
  const shown = [...vertices].filter(({ time }) => time >= from && time <= to);
  for (const vertex of shown) {
    const { time, arrived } = vertex;
    const [lane, faded] = [laneOf(vertex.sequencerId), isFaded(vertex.id)];
    const cell = `${lane} ${Math.floor(time * cellsPerSlot)} ${vertex.type}`;
    const mark = cells.get(cell) ?? { vertex, size: 0, time, lane, tagAlongs: 0, arrived, faded };
    if (mark.faded === faded ? time > mark.vertex.time : mark.faded) mark.vertex = vertex;
    mark.size++;
    mark.tagAlongs += vertex.tagAlongCount;
    mark.faded &&= faded;
    cells.set(cell, mark);
    markOf.set(vertex.id, mark);
  }
  const spendings = edgesOf(shown, markOf, false, isFaded).flat();
  // Where there are too many, each mark keeps a few, so that they thin out evenly.
  const all = edgesOf(shown, markOf, true, isFaded);
  const each =
    all.flat().length > MOST_ENDORSEMENTS ? Math.ceil(MOST_ENDORSEMENTS / all.length) : Infinity;
  const endorsements = all.flatMap((edges) =>
    edges.sort((a, b) => fadedFirst(b, a)).slice(0, each),
  );
  const marks = [...cells.values()].sort(fadedFirst);
  return {
    marks,
    labelled: standingOut(marks, LABEL_CELLS / cellsPerSlot),
    edges: [...endorsements, ...spendings].sort(fadedFirst),
    vertexCount: shown.length,
  };
}

/**
 * The marks whose number of tag-alongs there is room to write: the largest of their neighbourhood.
 * @param {Mark[]} marks
 * @param {number} room in slots
 */
function standingOut(marks, room) {
  const takers = marks.filter((mark) => mark.tagAlongs > 0);
  return new Set(
    takers.filter((mark) =>
      takers.every(
        (other) =>
          other.lane !== mark.lane ||
          Math.abs(other.time - mark.time) > room ||
          (mark.tagAlongs - other.tagAlongs || other.time - mark.time) >= 0,
      ),
    ),
  );
}

/**
 * The edges into each mark.
 * @param {Vertex[]} vertices
 * @param {Map<string, Mark>} markOf
 * @param {boolean} endorses
 * @param {(id: string) => boolean} isFaded
 */
function edgesOf(vertices, markOf, endorses, isFaded) {
  /** @type {Map<Mark, Map<Mark, Edge>>} */
  const byChild = new Map();
  for (const vertex of vertices) {
    const to = /** @type {Mark} */ (markOf.get(vertex.id));
    const edges = byChild.get(to) ?? new Map();
    byChild.set(to, edges);
    for (const parent of endorses ? vertex.endorsements : vertex.parentIds) {
      const from = markOf.get(parent);
      if (!from || from === to) continue;
      edges.set(from, {
        from,
        to,
        endorses,
        faded: isFaded(vertex.id) && (edges.get(from)?.faded ?? true),
      });
    }
  }
  return [...byChild.values()].map((edges) => [...edges.values()]);
}
