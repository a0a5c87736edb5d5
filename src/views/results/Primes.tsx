import { type ReactNode, useState } from 'react';
import { useOutput, useSheet } from '../../store/document';
import { useAnalysis } from '../../store/results';
import type { TwoLevelForm } from '../../store/terms';
import { Segmented } from '../../ui/controls';
import { Answer } from '../../ui/status';
import { Essential, TermChip, termOfCube } from '../../ui/Terms';
import { count, figure } from '../../ui/words';

const PAGE = 60;

export function Primes(): ReactNode {
  const { fn } = useSheet();
  const output = useOutput();
  const [form, setForm] = useState<TwoLevelForm>('dnf');
  const [limit, setLimit] = useState(PAGE);
  const primes = useAnalysis('primes', fn, { output, form, limit });
  const value = form === 'dnf' ? 'one' : 'zero';
  return (
    <>
      <Segmented
        label="Of the"
        value={form}
        onChange={setForm}
        options={[
          ['dnf', 'Ones'],
          ['cnf', 'Zeros'],
        ]}
      />
      <Answer of={primes} className="flex flex-col items-start gap-1.5">
        {(result, { inputs }) => (
          <>
            <ul className="flex max-w-full flex-wrap gap-x-3 text-lg">
              {result.primes.map(({ cube, essential }) => (
                <li key={cube} className="max-w-full">
                  <TermChip
                    {...termOfCube(form, cube, inputs)}
                    inputs={inputs}
                    within={form === 'cnf' ? 'and' : undefined}
                  />
                  {essential && <Essential />}
                </li>
              ))}
            </ul>
            {result.primes.length < result.count && (
              <button className="link text-xs" onClick={() => setLimit(limit + 2 * PAGE)}>
                … {figure(result.count - result.primes.length)} more
              </button>
            )}
            <p className="hint">
              {count(result.count, 'prime')}, {figure(result.essentialCount)} essential (
              <span className="text-accent">★</span>). A prime is a group of {value}s that cannot
              grow; it is essential if some {value} lies in no other.
            </p>
          </>
        )}
      </Answer>
    </>
  );
}
