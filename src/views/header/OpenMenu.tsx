import { type ReactNode, useRef } from 'react';
import { typeText } from '../../store/actions';
import { loadFile } from '../../store/importing';
import { restoreEarlier, useSession } from '../../store/persistence';
import { Menu, MenuHeading, MenuItem } from '../../ui/Menu';

export function OpenMenu(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const earlier = useSession((session) => session.earlier);
  return (
    <>
      <Menu trigger={<button className="button">Open</button>}>
        <MenuItem
          detail="A spreadsheet, a Logisim or Digital table, PLA, BLIF, bench, DIMACS, expressions or a saved document. You can also drop or paste it."
          onSelect={() => picker.current?.click()}
        >
          A file…
        </MenuItem>
        <MenuItem detail="Four inputs, all zeros." onSelect={() => typeText('F(A,B,C,D) = 0', {})}>
          A blank table
        </MenuItem>
        {earlier.length > 0 && <MenuHeading>Earlier work</MenuHeading>}
        {earlier.map((work, i) => (
          <MenuItem
            key={i}
            detail={new Date(work.time).toLocaleString()}
            onSelect={() => restoreEarlier(work)}
          >
            {work.title}
          </MenuItem>
        ))}
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        data-testid="open-file"
        onChange={({ target }) => {
          if (target.files?.[0]) void loadFile(target.files[0]);
          target.value = '';
        }}
      />
    </>
  );
}
