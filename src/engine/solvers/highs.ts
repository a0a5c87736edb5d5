import type { Highs, InterruptCallbackEvent, Model, ModelData } from 'highs';
import type { Budget } from '../core/budget';

/** `lower` ≤ the sum of `coefficients` times `variables` ≤ `upper`. No variable may come twice. */
export interface Constraint {
  variables: ArrayLike<number>;
  /** 1 for each variable by default. */
  coefficients?: ArrayLike<number>;
  lower?: number;
  upper?: number;
}

/** Minimises the sum of `costs` times the variables, which by default run from 0 up. */
export interface LinearProgram {
  costs: ArrayLike<number>;
  lower?: number | ArrayLike<number>;
  upper?: number | ArrayLike<number>;
  integer?: boolean | readonly boolean[];
  constraints: readonly Constraint[];
}

export interface ProgramProgress {
  /** A feasible point, with its integer variables rounded. */
  values?: Float64Array;
  /** No feasible point has a lower objective, to within the solver's tolerance. */
  bound: number;
}

export interface ProgramSolution extends ProgramProgress {
  status: 'optimal' | 'infeasible' | 'unbounded' | 'stopped';
  /** Infinite when there are no values. */
  objective: number;
  /** One for each constraint, at the optimum of a program with no integer variables. */
  duals?: Float64Array;
}

export interface ProgramOptions {
  /** A feasible point of an integer program. */
  start?: ArrayLike<number>;
  /** Hears of each better point and bound of an integer program. */
  onProgress?: (progress: ProgramProgress) => void;
  /** HiGHS's own options, by its names. */
  settings?: Readonly<Record<string, boolean | number | string>>;
}

/** A search is stopped when the solver's heap, which never shrinks, grows past this. */
const MAX_HEAP_BYTES = 400 * 2 ** 20;

let loading: Promise<Highs> | undefined;

function loadHighs(): Promise<Highs> {
  loading ??= import('highs').then((module) => module.default());
  // A download that failed may work the next time.
  loading.catch(() => (loading = undefined));
  return loading;
}

/**
 * Solves a linear or integer program with HiGHS, which is loaded on first use. It holds the thread
 * while it runs, and on a large program it can overrun the budget.
 */
export async function solveProgram(
  program: LinearProgram,
  options: ProgramOptions,
  budget: Budget,
): Promise<ProgramSolution> {
  if (program.costs.length === 0) return solveEmpty(program);
  const highs = await loadHighs();
  const data = modelOf(program);
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, ...options.settings });
    if (options.start) model.setSolution({ colValue: Float64Array.from(options.start) });
    return run(highs, model, data, options, budget);
  });
}

function solveEmpty({ constraints }: LinearProgram): ProgramSolution {
  if (constraints.some(({ lower = 0, upper = 0 }) => lower > 0 || upper < 0)) {
    return { status: 'infeasible', objective: Infinity, bound: Infinity };
  }
  const duals = new Float64Array(constraints.length);
  return { status: 'optimal', values: new Float64Array(0), objective: 0, bound: 0, duals };
}

function modelOf(program: LinearProgram): ModelData {
  const { costs, lower = 0, upper = Infinity, integer = false, constraints } = program;
  const [numCols, numRows] = [costs.length, constraints.length];
  const each = (value: number | ArrayLike<number>): Float64Array =>
    typeof value === 'number' ? new Float64Array(numCols).fill(value) : Float64Array.from(value);
  const starts = new Int32Array(numRows + 1);
  constraints.forEach(({ variables }, row) => (starts[row + 1] = starts[row] + variables.length));
  const indices = new Int32Array(starts[numRows]);
  const values = new Float64Array(starts[numRows]).fill(1);
  constraints.forEach(({ variables, coefficients }, row) => {
    indices.set(variables, starts[row]);
    if (coefficients) values.set(coefficients, starts[row]);
  });
  const integrality = Int32Array.from({ length: numCols }, (_, i) =>
    Number(typeof integer === 'boolean' ? integer : integer[i]),
  );
  return {
    numCols,
    numRows,
    colCost: each(costs),
    colLower: each(lower),
    colUpper: each(upper),
    rowLower: constraints.map(({ lower = -Infinity }) => lower),
    rowUpper: constraints.map(({ upper = Infinity }) => upper),
    matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    ...(integrality.includes(1) ? { integrality } : {}),
  };
}

function run(
  highs: Highs,
  model: Model,
  { integrality }: ModelData,
  { onProgress }: ProgramOptions,
  budget: Budget,
): ProgramSolution {
  const { callbackType, modelStatus, solutionStatus } = highs.constants;
  const rounded = (values: Float64Array): Float64Array =>
    values.map((value, i) => (integrality?.[i] ? Math.round(value) + 0 : value));
  const heapLimit = Math.max(MAX_HEAP_BYTES, highs.memoryBytes);
  let bound = -Infinity;
  const watch = (event: InterruptCallbackEvent): undefined => {
    const reached = event.data.mip_dual_bound ?? bound;
    if (reached > bound && Number.isFinite(reached)) onProgress?.({ bound: (bound = reached) });
    if (budget.expired() || highs.memoryBytes > heapLimit) event.interrupt();
  };
  const seconds = budget.remainingMs() / 1000;
  if (Number.isFinite(seconds)) model.options.set('time_limit', seconds);
  const { modelStatus: ended } = model.run({
    [callbackType.mipInterrupt]: watch,
    [callbackType.mipImprovingSolution]({ data }) {
      if (data.mip_solution) onProgress?.({ values: rounded(data.mip_solution), bound });
    },
  });

  if (ended === modelStatus.infeasible) {
    return { status: 'infeasible', objective: Infinity, bound: Infinity };
  }
  if (ended === modelStatus.unbounded) return { status: 'unbounded', objective: Infinity, bound };
  if (model.info.get('primal_solution_status') !== solutionStatus.feasible) {
    return { status: 'stopped', objective: Infinity, bound };
  }
  const { colValue, rowDual } = model.getSolution();
  const found = { values: rounded(colValue), objective: model.getObjectiveValue() };
  if (ended !== modelStatus.optimal) return { status: 'stopped', ...found, bound };
  const duals = integrality ? undefined : rowDual;
  return { status: 'optimal', ...found, bound: found.objective, duals };
}
