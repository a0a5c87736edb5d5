import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './controls';

interface DialogProps {
  title: string;
  onClose(): void;
  children: ReactNode;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog?.open === false) dialog.showModal();
}

/** The browser's own modal dialog, which holds the keyboard and closes on Escape. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  return (
    <dialog
      ref={showModal}
      aria-label={title}
      onClose={onClose}
      className="floating m-auto max-h-[calc(100dvh-1rem)] w-3xl flex-col gap-3 p-4 pt-2.5 backdrop:bg-black/35 open:flex"
    >
      <div className="-mr-2 flex items-center justify-between">
        <h2 className="text-base font-semibold">{title}</h2>
        <IconButton
          icon={X}
          label="Close"
          onClick={({ currentTarget }) => currentTarget.closest('dialog')!.close()}
        />
      </div>
      {children}
    </dialog>
  );
}
