import { Settings2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { setTheme, useTheme } from '../../store/theme';
import { setView } from '../../store/view';
import { IconButton, Segmented } from '../../ui/controls';
import { Flyout } from '../../ui/Menu';
import { useNotation } from '../../ui/Typeset';

export function Settings(): ReactNode {
  const { theme } = useTheme();
  const notation = useNotation();
  return (
    <Flyout label="Settings" trigger={<IconButton icon={Settings2} label="Settings" />}>
      <Segmented
        label="Notation"
        value={notation}
        onChange={(chosen) => setView({ notation: chosen })}
        options={[
          ['overbar', 'Overbar'],
          ['prime', 'Prime'],
          ['logic', 'Logic'],
          ['c', 'C'],
          ['latex', 'LaTeX'],
        ]}
      />
      <Segmented
        label="Theme"
        value={theme}
        onChange={setTheme}
        options={[
          ['system', 'System'],
          ['light', 'Light'],
          ['dark', 'Dark'],
        ]}
      />
    </Flyout>
  );
}
