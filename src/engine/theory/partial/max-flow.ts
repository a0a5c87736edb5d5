import type { Budget } from '../../core/budget';

/** Arc i runs from `tails[i]` to `heads[i]`. Capacities are integers, or infinite. */
export class Arcs {
  readonly tails: number[] = [];
  readonly heads: number[] = [];
  readonly capacities: number[] = [];

  add(tail: number, head: number, capacity: number): void {
    this.tails.push(tail);
    this.heads.push(head);
    this.capacities.push(capacity);
  }
}

/** A maximum flow by Dinic's method of blocking flows, and the capacity that it leaves spare. */
export class FlowNetwork {
  /** The arcs out of a node, reverse arcs included, run from its `first` up to the next node's. */
  private readonly first: Int32Array;
  private readonly head: Int32Array;
  private readonly reverse: Int32Array;
  private readonly spare: Float64Array;

  constructor(nodes: number, { tails, heads, capacities }: Arcs) {
    const first = (this.first = new Int32Array(nodes + 1));
    for (const ends of [tails, heads]) for (const node of ends) first[node + 1]++;
    for (let node = 0; node < nodes; node++) first[node + 1] += first[node];
    this.head = new Int32Array(first[nodes]);
    this.reverse = new Int32Array(first[nodes]);
    this.spare = new Float64Array(first[nodes]);
    const free = first.slice();
    for (let i = 0; i < tails.length; i++) {
      const forward = free[tails[i]]++;
      const backward = free[heads[i]]++;
      this.head[forward] = heads[i];
      this.head[backward] = tails[i];
      this.reverse[forward] = backward;
      this.reverse[backward] = forward;
      this.spare[forward] = capacities[i];
    }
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
    const { first, head, spare } = this;
    const level = new Int32Array(first.length - 1).fill(-1);
    level[start] = 0;
    const queue = [start];
    for (const node of queue) {
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        if (spare[arc] === 0 || level[head[arc]] >= 0) continue;
        level[head[arc]] = level[node] + 1;
        queue.push(head[arc]);
      }
    }
    return level;
  }

  private sendBlockingFlow(source: number, sink: number, level: Int32Array): number {
    const { first, head, reverse, spare } = this;
    const current = first.slice();
    const path: number[] = [];
    let sent = 0;
    for (;;) {
      const node = path.length === 0 ? source : head[path[path.length - 1]];
      if (node === sink) {
        const amount = path.reduce((least, arc) => Math.min(least, spare[arc]), Infinity);
        for (const arc of path.splice(0)) {
          spare[arc] -= amount;
          spare[reverse[arc]] += amount;
        }
        sent += amount;
        continue;
      }
      const end = first[node + 1];
      let arc = current[node];
      while (arc < end && (spare[arc] === 0 || level[head[arc]] !== level[node] + 1)) arc++;
      current[node] = arc;
      if (arc < end) path.push(arc);
      else if (node === source) return sent;
      else {
        level[node] = -1;
        path.pop();
      }
    }
  }
}
