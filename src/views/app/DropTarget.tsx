import { type ReactNode, useEffect, useState } from 'react';
import { loadFile } from '../../store/actions';

/** Opens a file dropped anywhere on the page. */
export function DropTarget(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const onFiles = (
      type: 'dragover' | 'dragleave' | 'drop',
      act: (event: DragEvent) => void,
    ): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act(event);
        },
        listening,
      );
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setOver(false);
      if (dataTransfer?.files[0]) void loadFile(dataTransfer.files[0]);
    });
    return () => listening.abort();
  }, []);
  return (
    over && (
      <div className="pointer-events-none fixed inset-2 z-50 grid place-items-center rounded-xl border-2 border-dashed border-accent bg-surface/85 text-lg font-medium text-accent">
        Drop the file to open it
      </div>
    )
  );
}
