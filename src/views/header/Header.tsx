import { Presentation, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo, useHistory } from '../../store/document';
import { clearFocus } from '../../store/focus';
import { EMBEDDED, setMode, useMode } from '../../store/mode';
import { setView, useView } from '../../store/view';
import { Check, IconButton } from '../../ui/controls';
import { ExamplesMenu } from './ExamplesMenu';
import { ExportMenu } from './ExportMenu';
import { OpenMenu } from './OpenMenu';
import { Settings } from './Settings';
import { Share } from './Share';

function turnTo(page: 'explore' | 'practice'): void {
  clearFocus();
  setMode({ page, assignment: undefined });
}

export function Header(): ReactNode {
  const { page, presenting } = useMode();
  if (EMBEDDED) {
    return (
      <header className="flex shrink-0 justify-end px-3 py-1 text-xs">
        <h1>
          <a
            className="link"
            href={location.pathname + location.hash}
            target="_blank"
            rel="noreferrer"
          >
            Open in Boolean Explorer
          </a>
        </h1>
      </header>
    );
  }
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-4 px-3 py-1.5 print:hidden">
      <h1 className="flex items-center gap-2 font-math text-[1.1875rem] font-semibold tracking-tight">
        <img src="./icon.svg" alt="" className="size-5.5" />
        Boolean Explorer
      </h1>
      {page === 'explore' && (
        <nav aria-label="Function" className="flex max-sm:order-3 max-sm:-mx-2 max-sm:w-full">
          <ExamplesMenu />
          <OpenMenu />
          <ExportMenu />
          <Share />
          {!presenting && (
            <button className="button" onClick={() => turnTo('practice')}>
              Practice
            </button>
          )}
        </nav>
      )}
      <div className="ml-auto flex items-center">
        {page === 'explore' ? (
          <ExplorerControls />
        ) : (
          <button
            className="button text-accent"
            onClick={() => turnTo(page === 'worksheet' ? 'practice' : 'explore')}
          >
            <span>
              Back
              <span className="max-sm:sr-only">
                {' '}
                to {page === 'worksheet' ? 'practice' : 'the explorer'}
              </span>
            </span>
          </button>
        )}
        <Settings />
      </div>
    </header>
  );
}

function ExplorerControls(): ReactNode {
  const { canUndo, canRedo } = useHistory();
  const { presenting, revealed, tableShown } = useMode();
  return (
    <>
      {presenting && (
        <div className="mr-2 flex items-center gap-3">
          <Check
            label="Truth table"
            checked={tableShown}
            onChange={(on) => setMode({ tableShown: on })}
          />
          <button
            className="button button-primary"
            onClick={() => setMode({ revealed: !revealed })}
          >
            {revealed ? 'Hide' : 'Reveal'} the results
          </button>
          <button className="button button-outline" onClick={() => setMode({ presenting: false })}>
            Stop presenting
          </button>
        </div>
      )}
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      {!presenting && (
        <IconButton
          icon={Presentation}
          label="Present: large type, results hidden"
          className="max-lg:hidden"
          onClick={startPresenting}
        />
      )}
    </>
  );
}

/** Four tiles are too small for the back row, so the Overview gives way to the map. */
function startPresenting(): void {
  if (useView.getState().tab === 'overview') setView({ tab: 'map' });
  setMode({ presenting: true, revealed: false });
}
