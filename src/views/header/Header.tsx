import { Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { redo, undo, useHistory } from '../../store/document';
import { IconButton } from '../../ui/controls';
import { ExamplesMenu } from './ExamplesMenu';
import { ExportMenu } from './ExportMenu';
import { OpenMenu } from './OpenMenu';
import { Settings } from './Settings';
import { Share } from './Share';

export function Header(): ReactNode {
  const { canUndo, canRedo } = useHistory();
  return (
    <header className="flex shrink-0 flex-wrap items-center gap-x-4 px-3 py-1.5 print:hidden">
      <h1 className="flex items-center gap-2 font-math text-[1.1875rem] font-semibold tracking-tight">
        <img src="./icon.svg" alt="" className="size-5.5" />
        Boolean Explorer
      </h1>
      <nav aria-label="Function" className="flex max-sm:order-3 max-sm:-mx-2 max-sm:w-full">
        <ExamplesMenu />
        <OpenMenu />
        <ExportMenu />
        <Share />
      </nav>
      <div className="ml-auto flex items-center">
        <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
        <Settings />
      </div>
    </header>
  );
}
