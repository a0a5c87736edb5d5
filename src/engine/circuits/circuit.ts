import { LimitError } from '../core/errors';
import type { BooleanFunction, Gate, GateOp, NetworkBody } from '../core/function';
import { liveSignals } from '../core/network';

/** A network with no don't-cares, no dead gates, and no `implies`, `iff` or `mux`. */
export type Circuit = BooleanFunction<NetworkBody>;

export type Ports = Pick<BooleanFunction, 'inputs' | 'outputs'>;

export interface CircuitSize {
  gates: number;
  pins: number;
  /** The most gates on a path from an input to an output. */
  depth: number;
}

const MAX_PINS = 1_000_000;

export function measureCircuit({ inputs, body }: Circuit): CircuitSize {
  const depths = inputs.map(() => 0);
  const size = { gates: 0, pins: 0, depth: 0 };
  for (const { args } of body.gates) {
    const depth = args.reduce((deepest, arg) => Math.max(deepest, depths[arg] + 1), 0);
    depths.push(depth);
    if (args.length > 0) size.gates++;
    size.pins += args.length;
    size.depth = Math.max(size.depth, depth);
  }
  return size;
}

/** A name for each signal. A gate that the source did not name gets g1, g2, ... */
export function signalNames({ inputs, outputs, body }: Circuit): string[] {
  const taken = new Set([...inputs, ...outputs, ...body.gates.map((gate) => gate.name)]);
  let serial = 0;
  const nextName = (): string => {
    do serial++;
    while (taken.has(`g${serial}`));
    return `g${serial}`;
  };
  return [...inputs, ...body.gates.map((gate) => gate.name ?? nextName())];
}

export function isInverter({ op, args }: Gate): boolean {
  return op === 'not' || (args.length === 1 && (op === 'nand' || op === 'nor'));
}

export function inverts(op: GateOp): boolean {
  return op === 'not' || op === 'nand' || op === 'nor' || op === 'xnor' || op === 'one';
}

/** The value on one pin that settles a gate's output, if it has one. */
export function controllingValue(op: GateOp): 0 | 1 | undefined {
  if (op === 'and' || op === 'nand') return 0;
  return op === 'or' || op === 'nor' ? 1 : undefined;
}

export class CircuitBuilder {
  private readonly ports: Ports;
  private readonly gates: Gate[] = [];
  private readonly known = new Map<string, number>();
  private pins = 0;

  constructor(ports: Ports) {
    this.ports = ports;
  }

  add(op: GateOp, args: readonly number[], name?: string): number {
    this.pins += args.length;
    if (this.pins > MAX_PINS) {
      throw new LimitError(`A circuit holds up to ${MAX_PINS.toLocaleString('en')} gate pins.`);
    }
    this.gates.push(name === undefined ? { op, args } : { op, args, name });
    return this.ports.inputs.length + this.gates.length - 1;
  }

  /** Adds a gate, unless an equal one was shared before. */
  share(op: GateOp, args: readonly number[], name?: string): number {
    const key = `${op} ${args.toSorted((a, b) => a - b).join()}`;
    if (!this.known.has(key)) this.known.set(key, this.add(op, args, name));
    return this.known.get(key)!;
  }

  constant(value: boolean): number {
    return this.share(value ? 'one' : 'zero', []);
  }

  /** Joins any number of signals: none gives the identity, and one gives itself. */
  join(op: 'and' | 'or' | 'xor', args: readonly number[], shared = true): number {
    if (args.length === 0) return this.constant(op === 'and');
    if (args.length === 1) return args[0];
    return shared ? this.share(op, args) : this.add(op, args);
  }

  /** A cube's literals. An input comes as it is where its digit is `plain`, and else inverted. */
  literals(cube: string, plain: '0' | '1', inverter: GateOp = 'not'): number[] {
    const signals: number[] = [];
    for (let input = 0; input < cube.length; input++) {
      if (cube[input] === '-') continue;
      signals.push(cube[input] === plain ? input : this.share(inverter, [input]));
    }
    return signals;
  }

  /** The circuit with these outputs. Dead gates go, and the inputs' inverters come first. */
  finish(signals: readonly number[]): Circuit {
    const { inputs, outputs } = this.ports;
    const n = inputs.length;
    const { gates } = this;
    const ports = signals.map((signal) => ({ signal }));
    const live = liveSignals(n, { kind: 'network', gates, outputs: ports });
    const rank = (i: number): number =>
      isInverter(gates[i]) && gates[i].args[0] < n ? gates[i].args[0] : n;
    const order = [...gates.keys()].filter((i) => live[n + i]).sort((a, b) => rank(a) - rank(b));
    const places = new Int32Array(gates.length);
    order.forEach((i, place) => (places[i] = n + place));
    const moved = (signal: number): number => (signal < n ? signal : places[signal - n]);
    const body: NetworkBody = {
      kind: 'network',
      gates: order.map((i) => ({ ...gates[i], args: gates[i].args.map(moved) })),
      outputs: signals.map((signal) => ({ signal: moved(signal) })),
    };
    return { inputs, outputs, body };
  }
}
