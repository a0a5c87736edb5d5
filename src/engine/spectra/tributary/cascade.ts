import { constant, type Formula, literal } from '../../core/formula';

export interface Literal {
  input: number;
  positive: boolean;
}

/** A two-input gate that joins a literal to the rest of a cascade. */
export interface Stage extends Literal {
  op: 'and' | 'or' | 'xor';
}

/** A tributary network: a chain of gates, the output's first, in which no input appears twice. */
export interface Cascade {
  stages: Stage[];
  /** What feeds the last gate. It is a constant only when there are no gates. */
  core: Literal | boolean;
}

/** Joins two operands, without brackets round a second one of the same connective. */
export function chain(op: Stage['op'], first: Formula, rest: Formula): Formula {
  return { op, args: [first, ...('args' in rest && rest.op === op ? rest.args : [rest])] };
}

export function cascadeFormula({ stages, core }: Cascade, inputs: readonly string[]): Formula {
  if (typeof core === 'boolean') return constant(core);
  return stages.reduceRight(
    (rest, { op, input, positive }) => chain(op, literal(inputs[input], positive), rest),
    literal(inputs[core.input], core.positive),
  );
}
