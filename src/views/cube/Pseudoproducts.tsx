import { type ReactNode, useState } from 'react';
import { useOutput, useSheet } from '../../store/document';
import { useAnalysis } from '../../store/results';
import { useSppOptions } from '../../store/terms';
import { choose } from '../../store/view';
import { Check, Select } from '../../ui/controls';
import { Answer } from '../../ui/status';
import { Essential, TermChip, termOfFactors } from '../../ui/Terms';
import { count, figure } from '../../ui/words';
import { ExplainedAnswer, Page } from '../shared/sections';

const PAGE = 24;

export function Pseudoproducts(): ReactNode {
  const { fn } = useSheet();
  const output = useOutput();
  const { cost, twoSpp } = useSppOptions();
  const [limit, setLimit] = useState(PAGE);
  const primes = useAnalysis('primePseudoproducts', fn, { output, limit });
  const autosymmetry = useAnalysis('autosymmetry', fn, { output });
  return (
    <Page>
      <h3 className="heading">The SPP in the results</h3>
      <p className="hint">
        A pseudoproduct is a product of XORs of literals, and an SPP is an OR of pseudoproducts.
      </p>
      <div className="flex flex-wrap gap-x-4 gap-y-1">
        <Select
          label="Has the fewest"
          value={cost}
          onChange={(chosen) => choose('sppCost', chosen)}
          options={[
            ['literals', 'literals'],
            ['canonical', 'literals in canonical expressions'],
            ['products', 'pseudoproducts'],
            ['factors', 'XOR factors'],
          ]}
        />
        <Check
          label="At most two literals in a factor (2-SPP)"
          checked={twoSpp}
          onChange={(on) => choose('sppFactors', on ? 'two' : 'any')}
        />
      </div>
      <h3 className="heading">Prime pseudoproducts</h3>
      <Answer of={primes} className="flex flex-col items-start gap-1.5">
        {(result, { inputs }) => (
          <>
            <ul className="flex max-w-full flex-wrap gap-x-4 text-base">
              {result.primes.map(({ factors, essential }, i) => (
                <li key={i} className="max-w-full">
                  <TermChip {...termOfFactors(factors, inputs)} inputs={inputs} />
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
              {count(result.count, 'pseudocube')} of ones that cannot grow, the essential ones
              starred. A larger pseudocube can take more literals, so a minimal SPP may use one that
              is not prime.
            </p>
          </>
        )}
      </Answer>
      <h3 className="heading">Autosymmetry</h3>
      <ExplainedAnswer of={autosymmetry} />
    </Page>
  );
}
