import { type ReactNode, useMemo } from 'react';
import { cubeInSlice, type Slice } from '../../store/slice';
import { useDrawnTerms } from '../../store/terms';
import type { Size } from '../../ui/measure';
import { KarnaughMap } from './KarnaughMap';
import type { Loop } from './Loops';

/** The map of the selected output, with the terms that the results column shows. */
export function MapPicture({ slice, size }: { slice: Slice; size: Size }): ReactNode {
  const { terms, stale } = useDrawnTerms();
  const loops = useMemo(
    () =>
      terms.flatMap((term): Loop[] => {
        const cube = term.points.kind === 'cube' ? cubeInSlice(slice, term.points.cube) : undefined;
        return cube === undefined ? [] : [{ cube, colour: term.index, focus: term }];
      }),
    [terms, slice],
  );
  return <KarnaughMap slice={slice} size={size} loops={loops} stale={stale} />;
}
