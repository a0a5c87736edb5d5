import { type ReactNode, useMemo, useState } from 'react';
import type { Circuit } from '../../engine/circuits/circuit';
import { indexOfPoint, MAX_LATTICE_INPUTS } from '../../engine/spectra/parity/lattice';
import { useAnalysis } from '../../store/results';
import { type Slice, useSlice } from '../../store/slice';
import { Segmented } from '../../ui/controls';
import { Stage } from '../../ui/frame';
import { PCube } from '../parity/PCube';
import { useParity } from '../parity/useParity';
import { ExplainedAnswer, Page } from '../shared/sections';
import { useFaults } from './useCircuit';

export function ArithmeticSignatures({ circuit }: { circuit: Circuit }): ReactNode {
  const faults = [...useFaults(circuit)];
  return (
    <Page>
      <ExplainedAnswer of={useAnalysis('arithmeticSignatures', circuit, { faults })} />
      <p className="hint">
        Stick a wire in the schematic, and the counter test runs on the faulty circuit.
      </p>
    </Page>
  );
}

export function ParitySignatures({ circuit }: { circuit: Circuit }): ReactNode {
  const signatures = useAnalysis('paritySignatures', circuit, {});
  const slice = useSlice(MAX_LATTICE_INPUTS);
  const [faults, setFaults] = useState<'single' | 'inputs'>('single');
  const tests = signatures.value?.[faults].tests;
  const marked = useMemo(() => new Set(tests?.map(({ point }) => indexOfPoint(point))), [tests]);
  return (
    <Page>
      {slice?.prefix === '' && (
        <>
          <Segmented
            label="Orange points test for"
            value={faults}
            onChange={setFaults}
            options={[
              ['single', 'single faults'],
              ['inputs', 'multiple faults on inputs'],
            ]}
          />
          <TestPoints slice={slice} marked={marked} />
        </>
      )}
      <ExplainedAnswer of={signatures} />
    </Page>
  );
}

function TestPoints({ slice, marked }: { slice: Slice; marked: ReadonlySet<number> }): ReactNode {
  const { of, parity } = useParity(slice);
  return (
    <Stage className={slice.table.n > 4 ? 'min-h-96' : 'min-h-56'}>
      {(size) =>
        parity && (
          <PCube
            slice={slice}
            size={size}
            spectrum={parity.spectrum}
            stale={of.stale}
            marked={marked}
          />
        )
      }
    </Stage>
  );
}

export function Comparison({ circuit }: { circuit: Circuit }): ReactNode {
  return (
    <Page>
      <ExplainedAnswer of={useAnalysis('compareMethods', circuit, {})} />
    </Page>
  );
}
