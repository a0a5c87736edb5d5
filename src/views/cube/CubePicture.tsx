import { type ComponentProps, memo, type ReactNode, useDeferredValue, useMemo } from 'react';
import { useDrawnTerms } from '../../store/terms';
import { Hypercube } from './Hypercube';

const SteadyHypercube = memo(Hypercube);

/** The hypercube of the selected output, with the terms that the results column shows. */
export function CubePicture({
  slice,
  ...props
}: Omit<ComponentProps<typeof Hypercube>, 'shapes'>): ReactNode {
  const { terms, stale } = useDrawnTerms(slice);
  // It is the dearest picture to draw, so it follows the table, the map and the formula by a frame.
  const latest = useMemo(() => ({ slice, shapes: terms, stale }), [slice, terms, stale]);
  const drawn = useDeferredValue(latest);
  return (
    <div className="contents" aria-busy={drawn !== latest}>
      <SteadyHypercube {...props} {...drawn} />
    </div>
  );
}
