import { type ReactNode, useEffect } from 'react';
import { useSheet } from '../../store/document';
import { useSession } from '../../store/persistence';
import { useTheme } from '../../store/theme';
import { Boundary } from '../../ui/frame';
import { ExpressionPanel } from '../expression/ExpressionPanel';
import { Header } from '../header/Header';
import { Results } from '../results/Results';
import { TablePanel } from '../table/TablePanel';
import { DropTarget } from './DropTarget';
import { Messages } from './Messages';
import { useShortcuts } from './shortcuts';
import { Workspace } from './Workspace';

export function App(): ReactNode {
  const ready = useSession((session) => session.ready);
  const theme = useTheme((preference) => preference.theme);
  useEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  useShortcuts();
  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh lg:min-h-[34rem]">
      <Header />
      {ready && <Explorer />}
      <DropTarget />
      <Messages />
    </div>
  );
}

function Explorer(): ReactNode {
  const { fn } = useSheet();
  return (
    <main className="flex min-h-0 grow flex-col gap-2 px-2 pb-2">
      <ExpressionPanel />
      <div className="flex min-h-0 grow flex-col gap-2 lg:flex-row">
        <TablePanel />
        <Workspace />
        <Boundary resetKey={fn}>
          <Results />
        </Boundary>
      </div>
    </main>
  );
}
