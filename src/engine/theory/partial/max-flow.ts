import type { Budget } from '../../core/budget';

/** A network with integer capacities, and its maximum flow by Dinic's method of blocking flows. */
export class FlowNetwork {
  /** Arcs come in pairs: `arc ^ 1` is the reverse of `arc`. */
  private readonly head: number[] = [];
  private readonly spare: number[] = [];
  private readonly nextArc: number[] = [];
  private readonly firstArc: Int32Array;

  constructor(nodes: number) {
    this.firstArc = new Int32Array(nodes).fill(-1);
  }

  addArc(from: number, to: number, capacity: number): void {
    this.addHalf(from, to, capacity);
    this.addHalf(to, from, 0);
  }

  /** Sends as much as possible, and returns the amount. */
  maximise(source: number, sink: number, budget: Budget): number {
    let total = 0;
    for (let level = this.distances(source); level[sink] >= 0; level = this.distances(source)) {
      budget.check('The maximum flow');
      total += this.sendBlockingFlow(source, sink, level);
    }
    return total;
  }

  /** The fewest arcs with spare capacity from `start` to each node; -1 if there is no way. */
  distances(start: number): Int32Array {
    const level = new Int32Array(this.firstArc.length).fill(-1);
    level[start] = 0;
    const queue = [start];
    for (const node of queue) {
      for (let arc = this.firstArc[node]; arc >= 0; arc = this.nextArc[arc]) {
        if (this.spare[arc] === 0 || level[this.head[arc]] >= 0) continue;
        level[this.head[arc]] = level[node] + 1;
        queue.push(this.head[arc]);
      }
    }
    return level;
  }

  private addHalf(from: number, to: number, capacity: number): void {
    this.nextArc.push(this.firstArc[from]);
    this.firstArc[from] = this.head.length;
    this.head.push(to);
    this.spare.push(capacity);
  }

  private sendBlockingFlow(source: number, sink: number, level: Int32Array): number {
    const { head, spare, nextArc } = this;
    const current = this.firstArc.slice();
    const path: number[] = [];
    let sent = 0;
    for (;;) {
      const node = path.length === 0 ? source : head[path[path.length - 1]];
      const arc = current[node];
      if (node === sink) {
        const amount = path.reduce((least, used) => Math.min(least, spare[used]), Infinity);
        for (const used of path) {
          spare[used] -= amount;
          spare[used ^ 1] += amount;
        }
        sent += amount;
        path.length = 0;
      } else if (arc < 0) {
        if (node === source) return sent;
        level[node] = -1;
        path.pop();
      } else if (spare[arc] > 0 && level[head[arc]] === level[node] + 1) path.push(arc);
      else current[node] = nextArc[arc];
    }
  }
}
