import type { ReactNode } from 'react';
import { formulaOfCover } from '../../engine/core/formula';
import type { OutputCover } from '../../engine/minimize/two-level/result';
import { useOutput } from '../../store/document';
import { chosenCover, type TwoLevelForm, useMinimal, useSolutionIndex } from '../../store/terms';
import { setView, useView } from '../../store/view';
import { Pager } from '../../ui/controls';
import { Answer } from '../../ui/status';
import { CoverTerms } from '../../ui/Terms';
import { count, figure } from '../../ui/words';
import { CopyFormulas, Equation, KeepSearching, ResultHeading } from './parts';

const WORDS = {
  dnf: { name: 'DNF', term: 'term', meaning: 'Sum of products' },
  cnf: { name: 'CNF', term: 'clause', meaning: 'Product of sums' },
};

/** All outputs are written out if there are this few and they are short; else only the selected one. */
const LISTED_OUTPUTS = 8;
const LISTED_LITERALS = 300;

export function MinimalForm({ form }: { form: TwoLevelForm }): ReactNode {
  const minimal = useMinimal(form);
  const selected = useOutput();
  const solution = useSolutionIndex(form);
  const isDrawn = useView(({ drawn }) => drawn === form);
  const { name, term, meaning } = WORDS[form];
  const { shown } = minimal;
  const coverOf = (outputs: OutputCover[], i: number): string[] =>
    chosenCover(outputs[i], i === selected ? solution : 0);
  const proved = shown?.value.status !== 'best-found';
  return (
    <section
      aria-label={`Minimal ${name}`}
      className="flex min-h-28 flex-col gap-0.5 px-3.5 pt-1 pb-2.5"
    >
      <ResultHeading
        title={proved ? `Minimal ${name}` : name}
        of={minimal}
        status={shown?.value.status}
      >
        {shown && (
          <CopyFormulas
            what={name}
            fn={shown.subject}
            formula={(i) =>
              formulaOfCover(form, coverOf(shown.value.outputs, i), shown.subject.inputs)
            }
          />
        )}
      </ResultHeading>
      <Answer of={minimal} quiet>
        {({ outputs, terms, literals }, { inputs }) => {
          const current = outputs[Math.min(selected, outputs.length - 1)];
          const listsAll = outputs.length <= LISTED_OUTPUTS && literals <= LISTED_LITERALS;
          return (
            <>
              {outputs.map(
                (output, i) =>
                  (listsAll || output === current) && (
                    <Equation
                      key={i}
                      name={output.name}
                      output={outputs.length > 1 ? i : undefined}
                    >
                      <CoverTerms
                        form={form}
                        cover={coverOf(outputs, i)}
                        inputs={inputs}
                        coloured={isDrawn && output === current}
                      />
                    </Equation>
                  ),
              )}
              <div className="flex min-h-7 flex-wrap items-center justify-between gap-x-2 text-xs">
                <p data-testid="cost">
                  {outputs.length > 1 && `${current.name}: `}
                  {count(current.terms, term)}, {count(current.literals, 'literal')}
                </p>
                <Solutions
                  of={current}
                  index={solution}
                  onChange={(index) =>
                    setView(form === 'dnf' ? { dnfSolution: index } : { cnfSolution: index })
                  }
                  onAsk={minimal.state === 'done' ? () => minimal.extend({ all: true }) : undefined}
                />
              </div>
              <p className="hint">
                {outputs.length > 1 &&
                  `All outputs, each alone: ${count(terms, term)}, ${count(literals, 'literal')}. `}
                {current.status === 'minimum'
                  ? `${meaning} with the fewest ${term}s, then the fewest literals. `
                  : `Correct, but not proved minimal. It takes at least ${count(current.lowerBound, term)}. `}
                {!proved && <KeepSearching of={minimal} />}
              </p>
            </>
          );
        }}
      </Answer>
    </section>
  );
}

interface SolutionsProps {
  of: OutputCover;
  index: number;
  onChange(index: number): void;
  onAsk?(): void;
}

function Solutions({ of, index, onChange, onAsk }: SolutionsProps): ReactNode {
  const { solutions, solutionCount = 1, solutionCountExact, status } = of;
  if (status !== 'minimum') return null;
  if (!solutions) {
    return (
      onAsk && (
        <button className="link" onClick={onAsk}>
          Find the equally minimal ones
        </button>
      )
    );
  }
  const total = `${solutionCountExact ? '' : 'at least '}${figure(solutionCount)}`;
  if (solutions.length === 1) {
    return (
      <span className="hint">
        {solutionCountExact ? 'the only such answer' : 'there may be others'}
      </span>
    );
  }
  const shown = index < solutions.length ? index : 0;
  return (
    <span className="-mr-2 flex flex-wrap items-center justify-end">
      <Pager
        noun="equally minimal answer"
        index={shown}
        length={solutions.length}
        onChange={onChange}
      >
        {figure(shown + 1)} of {total} equally minimal
      </Pager>
      {solutionCount > solutions.length && (
        <span className="hint mr-2">Only the first {figure(solutions.length)} are listed.</span>
      )}
    </span>
  );
}
