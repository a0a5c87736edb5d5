import type { Budget } from '../../core/budget';
import type { Cube } from '../../core/cube';
import { Meter } from '../covering/meter';
import { Cover } from '../shared/cover';
import { Heuristic } from '../shared/heuristic';
import { Specification } from '../shared/specification';
import { CubeIndex, Probe } from './cube-index';
import { CubeList } from './cube-list';
import { mergeOutputs } from './merge';
import { GapFinder } from './tautology';

/*
 * The cube algorithms for covers written as strings, over `n` inputs. Each throws a LimitError when
 * the budget ends.
 */

function written(cubes: CubeList): Cube[] {
  return cubes.readingOrder().map((index) => cubes.text(index));
}

/** A cube inside `within` that the cover misses altogether, if there is one. */
export function uncoveredCube(
  n: number,
  cover: readonly Cube[],
  within: Cube,
  budget: Budget,
): Cube | undefined {
  const region = CubeList.of(n, [within]);
  const finder = new GapFinder(n, new Meter(budget));
  if (!finder.begin(region.data, 0).addAll(CubeList.of(n, cover)).find()) return undefined;
  region.push(finder.gap, 0);
  return region.text(1);
}

/** Whether every one of `cubes` lies inside the cover. */
export function coverContains(
  n: number,
  cover: readonly Cube[],
  cubes: readonly Cube[],
  budget: Budget,
): boolean {
  const index = new CubeIndex(CubeList.of(n, cover));
  const { data, words } = CubeList.of(n, cubes);
  const finder = new GapFinder(n, new Meter(budget));
  const probe = new Probe(n);
  return cubes.every((_, i) => {
    finder.meter.charge(20 + cover.length);
    return !finder
      .begin(data, i * words)
      .addMeeting(index, probe.load(data, i * words))
      .find();
  });
}

/** A cover of the same ones by primes, none of which can be left out. */
export function irredundantPrimes(
  n: number,
  cover: readonly Cube[],
  dontCares: readonly Cube[],
  budget: Budget,
): Cube[] {
  const sets = { on: CubeList.of(n, cover), dc: CubeList.of(n, dontCares), open: false };
  const spec = Specification.of([sets], new Meter(budget));
  const heuristic = new Heuristic(spec, new Cover(mergeOutputs([sets.on])));
  heuristic.expand();
  return written(heuristic.cover.cubes);
}
