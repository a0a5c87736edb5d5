import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { rowsInSlice } from '../../store/slice';
import { useDrawnTerms } from '../../store/terms';
import { Hypercube } from './Hypercube';

/** The hypercube of the selected output, with the terms that the results column shows. */
export function CubePicture(props: Omit<ComponentProps<typeof Hypercube>, 'shapes'>): ReactNode {
  const { terms, stale } = useDrawnTerms();
  const { slice } = props;
  const shapes = useMemo(
    () =>
      terms
        .map((term) => ({ rows: rowsInSlice(slice, term.points), colour: term.index, focus: term }))
        .filter(({ rows }) => rows.length > 0),
    [terms, slice],
  );
  return <Hypercube {...props} shapes={shapes} stale={stale} />;
}
