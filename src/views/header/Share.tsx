import { type ReactNode, useEffect, useState } from 'react';
import { createLink } from '../../store/persistence';
import { copyText } from '../../ui/clipboard';
import { Flyout } from '../../ui/Menu';
import { count } from '../../ui/words';

/** Mail and chat programs are apt to cut a link longer than this. */
const LONG_LINK = 8000;

export function Share(): ReactNode {
  return (
    <Flyout label="Share" trigger={<button className="button">Share</button>}>
      <LinkPanel />
    </Flyout>
  );
}

function LinkPanel(): ReactNode {
  const [link, setLink] = useState('');
  useEffect(() => void createLink().then((made) => setLink(made ?? '')), []);
  return (
    <div className="flex w-80 max-w-full flex-col gap-2">
      <p className="hint">The link itself holds the function and this view. Nothing is uploaded.</p>
      <div className="flex gap-2">
        <input
          readOnly
          aria-label="Link"
          className="field grow text-xs"
          value={link}
          onFocus={({ target }) => target.select()}
        />
        <button
          className="button button-primary"
          disabled={!link}
          onClick={() => copyText(link, 'Link')}
        >
          Copy
        </button>
      </div>
      {link.length > LONG_LINK && (
        <p className="text-xs text-warn">
          At {count(link.length, 'character')}, some programs will cut this link short. A saved
          document travels better.
        </p>
      )}
    </div>
  );
}
