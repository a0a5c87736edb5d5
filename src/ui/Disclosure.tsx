import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface DisclosureProps {
  title: ReactNode;
  /** With these two the caller holds the state. */
  open?: boolean;
  onToggle?(open: boolean): void;
  children: ReactNode;
}

/** A section that mounts its content only while open, so that a closed one computes nothing. */
export function Disclosure({ title, children, ...held }: DisclosureProps): ReactNode {
  const [own, setOwn] = useState(false);
  const { open = own, onToggle = setOwn } = held;
  return (
    <section className="border-t first:border-t-0">
      <h2>
        <button
          type="button"
          aria-expanded={open}
          onClick={() => onToggle(!open)}
          className="heading flex min-h-9 w-full items-center gap-1 pr-3.5 pl-2.5 text-left -outline-offset-2 hover:bg-raised touch:min-h-10"
        >
          <ChevronRight
            size="1.1em"
            aria-hidden
            className={`shrink-0 text-muted transition-transform ${open ? 'rotate-90' : ''}`}
          />
          <span className="grow">{title}</span>
        </button>
      </h2>
      {open && <div className="flex flex-col gap-2 px-3.5 pt-0.5 pb-3">{children}</div>}
    </section>
  );
}
