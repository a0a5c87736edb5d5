import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { cubeInSlice, rowsInSlice } from '../../store/slice';
import { useDrawnTerms } from '../../store/terms';
import type { Shape } from '../cube/Shapes';
import { KarnaughMap } from './KarnaughMap';
import { type Loop, MAX_LOOPS } from './Loops';
import { Rings } from './Rings';

/** The map of the selected output, with the terms that the results column shows. */
export function MapPicture({
  slice,
  size,
}: Pick<ComponentProps<typeof KarnaughMap>, 'slice' | 'size'>): ReactNode {
  const { terms, stale } = useDrawnTerms();
  const { loops, scattered } = useMemo(() => {
    const loops: Loop[] = [];
    const scattered: Shape[] = [];
    for (const term of terms) {
      const mark = { colour: term.index, focus: term };
      const cube = term.points.kind === 'cube' ? cubeInSlice(slice, term.points.cube) : undefined;
      const rows = term.points.kind === 'cube' ? [] : rowsInSlice(slice, term.points);
      if (cube !== undefined) loops.push({ cube, ...mark });
      else if (rows.length > 0 && scattered.length < MAX_LOOPS) scattered.push({ rows, ...mark });
    }
    return { loops, scattered };
  }, [terms, slice]);
  return (
    <KarnaughMap
      slice={slice}
      size={size}
      loops={loops}
      stale={stale}
      overlay={(layout, cell) => <Rings layout={layout} cell={cell} shapes={scattered} />}
    />
  );
}
