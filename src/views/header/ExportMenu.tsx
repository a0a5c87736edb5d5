import { lazy, type ReactNode, Suspense, useState } from 'react';
import { saveAsText } from '../../store/persistence';
import { download } from '../../ui/download';
import { Menu, MenuHeading, MenuItem } from '../../ui/Menu';
import type { Group } from '../export/ExportDialog';

const ExportDialog = lazy(() => import('../export/ExportDialog'));

const GROUPS: [Group, string, string][] = [
  ['Tables', 'A table…', 'CSV, Markdown, Logisim-evolution or Digital.'],
  ['Logic', 'A logic file…', 'PLA, BLIF, DIMACS, JBool or expressions.'],
  ['Code', 'Code…', 'Verilog, VHDL, C or Python.'],
  ['LaTeX', 'LaTeX…', 'The formula, the table or the Karnaugh map.'],
];

async function saveDocument(): Promise<void> {
  const json = await saveAsText();
  if (json) download('function.boolean.json', json, 'application/json');
}

export function ExportMenu(): ReactNode {
  const [group, setGroup] = useState<Group>();
  return (
    <>
      <Menu trigger={<button className="button">Export</button>}>
        <MenuItem detail="The function and this view, to open here again." onSelect={saveDocument}>
          Save the document
        </MenuItem>
        {GROUPS.map(([id, label, detail]) => (
          <MenuItem key={id} detail={detail} onSelect={() => setGroup(id)}>
            {label}
          </MenuItem>
        ))}
        <MenuItem onSelect={() => setTimeout(print, 100)}>Print…</MenuItem>
        <Pictures />
      </Menu>
      <Suspense>
        {group && <ExportDialog group={group} onClose={() => setGroup(undefined)} />}
      </Suspense>
    </>
  );
}

/** Every picture now on show. */
function Pictures(): ReactNode {
  const pictures = [...document.querySelectorAll<SVGSVGElement>('svg[data-figure]')];
  return (
    <>
      {pictures.length > 0 && <MenuHeading>Pictures on show</MenuHeading>}
      {pictures.map((picture, i) => (
        <div key={i} className="flex items-center pl-2.5">
          <span aria-hidden className="max-w-52 grow truncate">
            {picture.dataset.figure}
          </span>
          {(['svg', 'png'] as const).map((format) => (
            <MenuItem
              key={format}
              onSelect={async () =>
                (await import('../export/pictures')).savePicture(picture, format)
              }
            >
              <span className="sr-only">{picture.dataset.figure} as </span>
              <span className="text-xs font-medium text-accent">{format.toUpperCase()}</span>
            </MenuItem>
          ))}
        </div>
      ))}
    </>
  );
}
