import type { Budget } from './core/budget';

/**
 * Everything that a worker can run. Each is a pure function of (subject, options, budget) that
 * returns plain data, and is loaded on first use so that the first screen stays small.
 */
const ANALYSES = {
  openText: async () => (await import('./document/open')).openText,
  openFile: async () => (await import('./document/open')).openFile,
  openSaved: async () => (await import('./document/open')).openSaved,
  openExample: async () => (await import('./document/open')).openExample,
  save: async () => (await import('./document/saved')).saveDocument,
  edit: async () => (await import('./document/edit')).editFunction,
  minimize: async () => (await import('./minimize/two-level/minimize')).minimizeTwoLevel,
  primes: async () => (await import('./minimize/two-level/list-primes')).listPrimes,
};

export type AnalysisName = keyof typeof ANALYSES;
type Analysis<Name extends AnalysisName> = Awaited<ReturnType<(typeof ANALYSES)[Name]>>;
export type SubjectOf<Name extends AnalysisName> = Parameters<Analysis<Name>>[0];
export type OptionsOf<Name extends AnalysisName> = Parameters<Analysis<Name>>[1];
export type ResultOf<Name extends AnalysisName> = Awaited<ReturnType<Analysis<Name>>>;

type AnyAnalysis = (subject: unknown, options: unknown, budget: Budget<unknown>) => unknown;

export function loadAnalysis(name: AnalysisName): Promise<AnyAnalysis> {
  return ANALYSES[name]() as Promise<AnyAnalysis>;
}
