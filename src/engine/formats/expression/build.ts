import { type Bits, hasBit } from '../../core/bits';
import type { Formula } from '../../core/formula';
import type { Gate, GateOp } from '../../core/function';
import type { Step } from './parse';

/** Runs postfix steps over any kind of value. */
function evaluate<Value>(
  steps: readonly Step[],
  apply: (step: Step, args: Value[]) => Value,
): Value {
  const stack: Value[] = [];
  for (const step of steps)
    stack.push(apply(step, 'arity' in step ? stack.splice(-step.arity) : []));
  return stack[0];
}

export function formulaOf(steps: readonly Step[]): Formula {
  return evaluate<Formula>(steps, (step, args) => {
    if (!('arity' in step)) return step;
    return step.op === 'not' ? { op: 'not', arg: args[0] } : { op: step.op, args };
  });
}

export interface NetworkBuilder {
  gates: Gate[];
  /** Adds a formula gate for gate, and gives its signal. */
  addFormula(steps: readonly Step[], signalOf: (name: string) => number): number;
  /** Adds a set of rows over some signals, as multiplexers that share equal subfunctions. */
  addRows(bits: Bits, signals: readonly number[]): number;
}

export function createNetworkBuilder(inputCount: number): NetworkBuilder {
  const gates: Gate[] = [];
  const shared = new Map<string, number>();
  const add = (op: GateOp, args: number[]): number => inputCount + gates.push({ op, args }) - 1;

  function addOnce(op: GateOp, args: number[]): number {
    const key = `${op} ${args.join()}`;
    if (!shared.has(key)) shared.set(key, add(op, args));
    return shared.get(key)!;
  }

  return {
    gates,
    addFormula: (steps, signalOf) =>
      evaluate<number>(steps, (step, args) => {
        if (step.op === 'name') return signalOf(step.name);
        if (step.op === 'constant') return addOnce(step.value ? 'one' : 'zero', []);
        return (step.op === 'not' && args[0] < inputCount ? addOnce : add)(step.op, args);
      }),
    addRows(bits, signals) {
      const [zero, one] = [addOnce('zero', []), addOnce('one', [])];
      const expand = (level: number, row: number): number => {
        if (level === signals.length) return hasBit(bits, row) ? one : zero;
        const [low, high] = [expand(level + 1, row * 2), expand(level + 1, row * 2 + 1)];
        if (low === zero && high === one) return signals[level];
        return low === high ? low : addOnce('mux', [signals[level], high, low]);
      };
      return expand(0, 0);
    },
  };
}
