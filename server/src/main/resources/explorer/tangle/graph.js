/**
 * @typedef {Omit<Api["Vertex"], "baselineId" | "coverage"> & {baselineId?: string}} Known
 * @typedef {Known & {time: number, arrived: number}} Vertex Its time is in slots, and its arrival
 *   by the animation's clock.
 */

const CAPACITY = 20_000;

/** The recent milestones and branches, and what follows from their edges. */
export class Graph {
  /** @type {Map<string, Vertex>} */
  vertices = new Map();

  /** @param {number} ticksPerSlot */
  constructor(ticksPerSlot) {
    this.ticksPerSlot = ticksPerSlot;
  }

  /**
   * @param {Known} vertex
   * @param {number} arrived
   */
  add(vertex, arrived) {
    // One from a past cone lacks its baseline, and gives way to the full one.
    if (this.vertices.get(vertex.id)?.baselineId) return;
    this.vertices.set(vertex.id, {
      ...vertex,
      time: vertex.slot + vertex.tick / this.ticksPerSlot,
      arrived,
    });
    if (this.vertices.size > CAPACITY)
      this.vertices.delete(this.vertices.keys().next().value ?? "");
  }

  /** @param {(vertex: Vertex) => boolean} wanted */
  retain(wanted) {
    for (const vertex of this.vertices.values()) {
      if (!wanted(vertex)) this.vertices.delete(vertex.id);
    }
  }

  /**
   * Some vertices and all that they spend or endorse, directly or not.
   * @param {string[]} tips
   */
  pastCone(tips) {
    const cone = new Set(tips);
    for (const id of cone) {
      const vertex = this.vertices.get(id);
      vertex?.parentIds.forEach((parent) => cone.add(parent));
      vertex?.endorsements.forEach((endorsed) => cone.add(endorsed));
    }
    return cone;
  }

  /**
   * Whatever neither the latest branch nor anything that may follow it builds on.
   * @param {{latestBranchId: string, latestSlot: number}} head
   */
  orphans({ latestBranchId, latestSlot }) {
    const all = [...this.vertices.values()];
    // With no trace of that branch, nothing can be told.
    if (!this.vertices.has(latestBranchId)) return new Set();
    const tips = all.filter(
      ({ slot, baselineId }) => slot > latestSlot || baselineId === latestBranchId,
    );
    const alive = this.pastCone([latestBranchId, ...tips.map(({ id }) => id)]);
    // A vertex known only from a past cone may be cut off from the present by a gap.
    return new Set(
      all.filter(({ id, baselineId }) => baselineId && !alive.has(id)).map(({ id }) => id),
    );
  }
}
