import { useMemo } from 'react';
import type { Cube } from '../engine/core/cube';
import type { BooleanFunction } from '../engine/core/function';
import type { OutputCover, TwoLevelResult } from '../engine/minimize/two-level/result';
import { samePorts, useOutput, useSheet } from './document';
import { cubeFocus, type Focus } from './focus';
import { type Analysed, useAnalysis } from './results';
import { useView } from './view';

export type TwoLevelForm = 'dnf' | 'cnf';

/** Whether the equally minimal answers are listed without being asked for. */
export function listsSolutions({ inputs, outputs }: BooleanFunction): boolean {
  return inputs.length <= 10 && outputs.length <= 16;
}

export function useMinimal(
  form: TwoLevelForm,
  wanted = true,
): Analysed<TwoLevelResult, BooleanFunction> {
  const { fn } = useSheet();
  const options = { form, all: listsSolutions(fn) };
  return useAnalysis('minimize', wanted ? fn : null, options, { urgent: form === 'dnf' });
}

export function useSolutionIndex(form: TwoLevelForm): number {
  return useView((view) => (form === 'dnf' ? view.dnfSolution : view.cnfSolution));
}

export function chosenCover({ cover, solutions }: OutputCover, index: number): Cube[] {
  return solutions?.[index] ?? cover;
}

/** A term of the form being drawn. Its index picks its colour, the same in every view. */
export interface Term extends Focus {
  index: number;
}

/** The terms of the selected output that the pictures draw. */
export function useDrawnTerms(): { terms: Term[]; stale: boolean } {
  const { fn } = useSheet();
  const output = useOutput();
  const form = useView(({ drawn }) => drawn);
  const solution = useSolutionIndex(form);
  const { shown, stale } = useMinimal(form);
  const terms = useMemo(() => {
    if (!shown || !samePorts(shown.subject, fn)) return [];
    const cover = chosenCover(shown.value.outputs[output], solution);
    return cover.map((cube, index) => ({ ...cubeFocus(cube), index }));
  }, [shown, fn, output, solution]);
  return { terms, stale };
}
