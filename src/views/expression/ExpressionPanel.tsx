import { lazy, type ReactNode, Suspense } from 'react';
import { useSource } from '../../store/importing';
import { ExpressionBox } from './ExpressionBox';
import { Ports } from './Ports';
import { ReadAs } from './ReadAs';

const TableReading = lazy(() => import('./TableReading'));

export function ExpressionPanel(): ReactNode {
  const source = useSource();
  return (
    <section aria-label="Function" className="panel flex shrink-0 flex-col gap-1 p-2 pb-1">
      <ExpressionBox />
      <div className="flex flex-wrap items-start justify-between gap-x-6 pl-1.5 lg:flex-nowrap">
        <ReadAs />
        <div className="flex flex-wrap gap-x-4 lg:max-w-1/2 lg:shrink-0 lg:justify-end print:hidden">
          <Ports side="inputs" />
          <Ports side="outputs" />
        </div>
      </div>
      <Suspense>
        {source?.layout && <TableReading source={source} layout={source.layout} />}
      </Suspense>
    </section>
  );
}
