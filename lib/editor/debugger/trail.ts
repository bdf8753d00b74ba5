// When a run was last at each point, and at each depth of calls. With that, going back takes one replay and no search.

export class Trail {
  /** By point: the latest moment at which the run was there. */
  private readonly atPoint: Float64Array;
  /** By depth: the latest step that was taken at it, and the serial of that step's call. */
  private atDepth = new Float64Array(64);

  constructor(points: number) {
    this.atPoint = new Float64Array(points);
  }

  add(step: number, point: number, depth: number, serial: number): void {
    this.atPoint[point] = step;
    if (2 * depth >= this.atDepth.length) this.makeRoom(depth);
    this.atDepth[2 * depth] = step;
    this.atDepth[2 * depth + 1] = serial;
  }

  /** For the end of a block, which is no step. */
  pass(moment: number, point: number): void {
    this.atPoint[point] = moment;
  }

  /** The latest moment at one of the points that are marked with 1, or else the first step. */
  latestAt(marks: Uint8Array): number {
    return this.atPoint.reduce((latest, step, point) => (marks[point] === 1 ? Math.max(latest, step) : latest), 0);
  }

  /** The latest step of this call or of a shallower one, or else the first step. */
  latestOutside(depth: number, serial: number): number {
    const { atDepth } = this;
    // The outermost calls share a serial, also with the hidden ones that make them.
    const own = 2 * Math.max(depth, 1);
    let latest = atDepth[own + 1] === serial ? (atDepth[own] ?? 0) : 0;
    for (let outer = 0; outer < own; outer += 2) latest = Math.max(latest, atDepth[outer] ?? 0);
    return latest;
  }

  private makeRoom(depth: number): void {
    const larger = new Float64Array(4 * depth);
    larger.set(this.atDepth);
    this.atDepth = larger;
  }
}
