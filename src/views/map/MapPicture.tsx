import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { useDrawnTerms } from '../../store/terms';
import { KarnaughMap } from './KarnaughMap';
import { MAX_LOOPS } from './Loops';
import { Rings } from './Rings';

/** The map of the selected output, with the terms that the results column shows. */
export function MapPicture({
  slice,
  size,
}: Pick<ComponentProps<typeof KarnaughMap>, 'slice' | 'size'>): ReactNode {
  const { terms, stale } = useDrawnTerms(slice);
  const loops = useMemo(
    () => terms.flatMap(({ cube, ...mark }) => (cube === undefined ? [] : { cube, ...mark })),
    [terms],
  );
  const scattered = terms.filter(({ cube }) => cube === undefined).slice(0, MAX_LOOPS);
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
