import { useMemo } from 'react';
import type { Cube } from '../engine/core/cube';
import type { BooleanFunction } from '../engine/core/function';
import type { SppCost, SppResult } from '../engine/minimize/spp/result';
import type { OutputCover, TwoLevelResult } from '../engine/minimize/two-level/result';
import { samePorts, useOutput, useSheet } from './document';
import { cubeFocus, type Focus, pseudocubeFocus } from './focus';
import { useConcealed } from './mode';
import { type Analysed, type Scheduling, useAnalysis } from './results';
import { useChoice, useView } from './view';

export type TwoLevelForm = 'dnf' | 'cnf';

/** Whether the equally minimal answers are listed without being asked for. */
export function listsSolutions({ inputs, outputs }: BooleanFunction): boolean {
  return inputs.length <= 10 && outputs.length <= 16;
}

/** Whether the outputs share terms. */
export function useShared(): boolean {
  const { outputs } = useSheet().fn;
  return useView(({ shared }) => shared && outputs.length > 1);
}

export function useMinimal(
  form: TwoLevelForm,
  wanted = true,
): Analysed<TwoLevelResult, BooleanFunction> {
  const { fn } = useSheet();
  const shared = useShared();
  const options = { form, shared, all: !shared && listsSolutions(fn) };
  return useAnalysis('minimize', wanted ? fn : null, options, { urgent: form === 'dnf' });
}

export function useSolutionIndex(form: TwoLevelForm): number {
  return useView((view) => (form === 'dnf' ? view.dnfSolution : view.cnfSolution));
}

export function chosenCover({ cover, solutions }: OutputCover, index: number): Cube[] {
  return solutions?.[index] ?? cover;
}

/** For answers that come second to the DNF: they wait for a pause, and search briefly unless asked. */
export const SEARCH: Scheduling = { delayMs: 60, budgetMs: 3000 };

export function useSppOptions(): { cost: SppCost; twoSpp: boolean } {
  const cost = useChoice('sppCost', ['literals', 'canonical', 'products', 'factors']);
  return { cost, twoSpp: useChoice('sppFactors', ['any', 'two']) === 'two' };
}

export function useSpp(wanted = true): Analysed<SppResult, BooleanFunction> {
  const { fn } = useSheet();
  return useAnalysis('minimizeSpp', wanted ? fn : null, useSppOptions(), SEARCH);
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
  const twoLevel = form === 'spp' ? 'dnf' : form;
  const solution = useSolutionIndex(twoLevel);
  const { shown: products, stale } = useMinimal(twoLevel, form !== 'spp');
  const { shown: pseudoproducts, stale: sppStale } = useSpp(form === 'spp');
  const concealed = useConcealed();
  const terms = useMemo(() => {
    const { subject } = products ?? pseudoproducts ?? {};
    if (concealed || !subject || !samePorts(subject, fn)) return [];
    const foci = products
      ? chosenCover(products.value.outputs[output], solution).map(cubeFocus)
      : pseudoproducts!.value.outputs[output].cover.map((factors) =>
          pseudocubeFocus(fn.inputs.length, factors),
        );
    return foci.map((focus, index) => ({ ...focus, index }));
  }, [products, pseudoproducts, fn, output, solution, concealed]);
  return { terms, stale: stale || sppStale };
}
