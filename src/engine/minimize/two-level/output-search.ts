import { createBits } from '../../core/bits';
import { type Budget, createBudget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import { enumerateMatrix } from '../covering/enumerate';
import { solveMatrix } from '../covering/solve';
import { irredundantCover } from './isop';
import { type NarrowOutput, writeCubes } from './narrow-output';
import { forEachWord, literalsOf, type PackedCube } from './packed-cubes';
import { buildPrimeChart, type PrimeChart } from './prime-chart';
import { MAX_SOLUTIONS, type OutputCover } from './result';

/** Fewer covers are listed when they would hold more cubes than this, to stay cheap to send. */
const MAX_LISTED_CUBES = 250_000;
/** How long the covers found may take to write out once the time for counting has ended. */
const LISTING_GRACE_MS = 100;
/** A chart of more entries than this is built again for each turn, to save memory. */
const MAX_KEPT_ENTRIES = 50_000;

/** The minimisation of one output. It holds a valid cover from the start. */
export class OutputSearch {
  proved = false;
  /** A turn no longer than this will not build its chart; infinite if that is too large. */
  tooShortMs = 0;
  countExact = false;
  private readonly name: string;
  private readonly output: NarrowOutput;
  private cubes: PackedCube[];
  private literals: number;
  private lowerBound: number;
  private chart?: PrimeChart;
  /** The solver's last answer, as columns of the chart. */
  private columns?: number[];
  private turns = 0;
  private written?: Cube[];
  private others: Cube[][] = [];
  private count = 1;

  constructor(name: string, output: NarrowOutput) {
    this.name = name;
    this.output = output;
    this.cubes = irredundantCover(output.table);
    this.literals = this.countLiterals(this.cubes);
    this.lowerBound = Math.min(1, this.cubes.length);
    this.proved = this.countExact = this.literals === 0;
  }

  get terms(): number {
    return this.cubes.length;
  }

  improve(fast: boolean, budget: Budget, improved: () => void): void {
    const chart = this.loadChart(budget);
    if (!chart) return;
    const { status, columns } = solveMatrix(
      chart.matrix,
      {
        initial: this.columns,
        seed: ++this.turns,
        firstAnswer: fast,
        onImprove: ({ columns, lowerBound }) => {
          this.lowerBound = Math.max(this.lowerBound, chart.essentials.length + lowerBound);
          this.consider(cubesOf(chart, columns));
          improved();
        },
      },
      budget,
    );
    this.columns = columns;
    this.consider(cubesOf(chart, columns));
    this.proved = status === 'minimum';
  }

  /** Lists and counts the covers that are as good as a proved one. */
  enumerate(budget: Budget): void {
    const chart = this.columns && this.loadChart(budget);
    if (!chart || !this.columns) return;
    const limit = Math.min(MAX_SOLUTIONS, Math.ceil(MAX_LISTED_CUBES / this.terms));
    const { covers, count, exact } = enumerateMatrix(
      chart.matrix,
      { optimal: this.columns, limit },
      budget,
    );
    // Covers share most of their cubes, so each cube is written once.
    const texts = new Map<Cube, Cube>();
    const intern = (cube: Cube): Cube => texts.get(cube) ?? (texts.set(cube, cube), cube);
    const writing = createBudget(budget.remainingMs() + LISTING_GRACE_MS);
    for (let i = 1; i < covers.length && !writing.expired(); i++) {
      this.others.push(this.write(cubesOf(chart, covers[i])).map(intern));
    }
    this.count = count;
    this.countExact = exact;
  }

  result(all: boolean): OutputCover {
    const cover = (this.written ??= this.write(this.cubes));
    const { name, terms, literals, lowerBound } = this;
    const status = this.proved ? 'minimum' : 'best-found';
    const result: OutputCover = { name, cover, terms, literals, status, lowerBound };
    if (!all) return result;
    const solutions = [cover, ...this.others];
    return { ...result, solutions, solutionCount: this.count, solutionCountExact: this.countExact };
  }

  private loadChart(budget: Budget): PrimeChart | undefined {
    const turnMs = budget.remainingMs();
    const chart = this.chart ?? buildPrimeChart(this.output.table, budget);
    if ('lacking' in chart) {
      this.tooShortMs =
        chart.lacking === 'memory' ? Infinity : Math.max(turnMs, 2 * this.tooShortMs);
      this.lowerBound = Math.max(this.lowerBound, chart.lowerBound);
      return undefined;
    }
    if (chart.matrix.columns.items.length <= MAX_KEPT_ENTRIES) this.chart = chart;
    return chart;
  }

  private countLiterals(cubes: readonly PackedCube[]): number {
    return cubes.reduce((sum, cube) => sum + literalsOf(this.output.table.n, cube), 0);
  }

  /** A tie goes to the newcomer, so that a proved cover is the solver's own. */
  private consider(cubes: PackedCube[]): void {
    const literals = this.countLiterals(cubes);
    if ((cubes.length - this.terms || literals - this.literals) > 0) return;
    this.cubes = cubes;
    this.literals = literals;
    this.written = undefined;
  }

  /** Checks a cover against the table, and writes it out. */
  private write(cubes: readonly PackedCube[]): Cube[] {
    const { n, on, dc } = this.output.table;
    const covered = createBits(n);
    for (const cube of cubes) forEachWord(cube, (word, rows) => (covered[word] |= rows));
    if (covered.some((word, i) => ((word ^ on[i]) & ~dc[i]) !== 0)) {
      throw new Error(`The cover found for ${this.name} does not match the function.`);
    }
    return writeCubes(this.output, cubes);
  }
}

function cubesOf({ essentials, primes }: PrimeChart, columns: readonly number[]): PackedCube[] {
  return essentials.concat(columns.map((column) => primes[column]));
}
