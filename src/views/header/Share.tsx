import { lazy, type ReactNode, Suspense } from 'react';
import { Flyout } from '../../ui/Menu';

const LinkPanel = lazy(() => import('./LinkPanel'));

export function Share(): ReactNode {
  return (
    <Flyout label="Share" trigger={<button className="button">Share</button>}>
      <Suspense>
        <LinkPanel />
      </Suspense>
    </Flyout>
  );
}
