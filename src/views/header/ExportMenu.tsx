import type { ReactNode } from 'react';
import { saveAsText } from '../../store/persistence';
import { download } from '../../ui/download';
import { Menu, MenuItem } from '../../ui/Menu';

async function saveDocument(): Promise<void> {
  const json = await saveAsText();
  if (json) download('function.boolean.json', json, 'application/json');
}

export function ExportMenu(): ReactNode {
  return (
    <Menu trigger={<button className="button">Export</button>}>
      <MenuItem detail="The function and this view, to open here again." onSelect={saveDocument}>
        Save the document
      </MenuItem>
    </Menu>
  );
}
