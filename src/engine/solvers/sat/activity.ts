const DECAY = 0.95;
const RESCALE_ABOVE = 1e100;

/** The variables in a heap, those of recent conflicts first: the VSIDS order of Chaff. */
export class ActivityOrder {
  private readonly activity: number[] = [];
  private readonly heap: number[] = [];
  /** Each variable's place in the heap, or -1. */
  private readonly place: number[] = [];
  private increment = 1;

  /** Makes room for the next variable. */
  grow(): void {
    this.activity.push(0);
    this.insert(this.place.push(-1) - 1);
  }

  insert(variable: number): void {
    if (this.place[variable] < 0) this.rise(variable, this.heap.push(variable) - 1);
  }

  /** Removes the most active variable; -1 if there is none. */
  pop(): number {
    const { heap, activity, place } = this;
    const last = heap.pop();
    if (last === undefined) return -1;
    const top = heap.length > 0 ? heap[0] : last;
    if (heap.length > 0) {
      let at = 0;
      for (let child = 1; child < heap.length; child = 2 * at + 1) {
        if (child + 1 < heap.length && activity[heap[child + 1]] > activity[heap[child]]) child++;
        if (activity[heap[child]] <= activity[last]) break;
        place[(heap[at] = heap[child])] = at;
        at = child;
      }
      place[(heap[at] = last)] = at;
    }
    place[top] = -1;
    return top;
  }

  bump(variable: number): void {
    this.activity[variable] += this.increment;
    if (this.place[variable] >= 0) this.rise(variable, this.place[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
    if (this.increment < RESCALE_ABOVE) return;
    this.increment /= RESCALE_ABOVE;
    for (let i = 0; i < this.activity.length; i++) this.activity[i] /= RESCALE_ABOVE;
  }

  private rise(variable: number, at: number): void {
    const { heap, activity, place } = this;
    for (let up = (at - 1) >> 1; at > 0 && activity[heap[up]] < activity[variable];) {
      place[(heap[at] = heap[up])] = at;
      at = up;
      up = (at - 1) >> 1;
    }
    place[(heap[at] = variable)] = at;
  }
}
