import { Columns2, X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { type ReactNode, Suspense } from 'react';
import { useSheet } from '../../store/document';
import { setView, useView } from '../../store/view';
import { IconButton, Select } from '../../ui/controls';
import { Boundary } from '../../ui/frame';
import { findTab, type Tab, TABS } from './tabs';

/** The tabs, and a second one beside the first if the user wants it. */
export function Workspace(): ReactNode {
  const first = findTab(useView(({ tab }) => tab)) ?? TABS[0];
  const second = findTab(useView(({ secondTab }) => secondTab));
  const other = TABS.find((tab) => tab !== first && tab.id !== 'overview');
  return (
    <div className="flex min-w-0 grow flex-col gap-2 max-lg:order-3 lg:basis-0 lg:flex-row">
      <Tabs.Root
        value={first.id}
        onValueChange={(tab) => setView({ tab })}
        className="panel flex grow flex-col lg:basis-0"
      >
        <div className="flex shrink-0 items-center border-b pr-1 print:hidden">
          <Tabs.List aria-label="Views" className="flex grow flex-wrap px-1.5">
            {TABS.map(({ id, label }) => (
              <Tabs.Trigger
                key={id}
                value={id}
                className="-mb-px h-9 border-b-2 border-transparent px-2 font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-accent touch:h-10 touch:min-w-10"
              >
                {label}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {!second && other && (
            <IconButton
              icon={Columns2}
              label="Show a second view beside this one"
              className="max-lg:hidden"
              onClick={() => setView({ secondTab: other.id })}
            />
          )}
        </div>
        <Tabs.Content
          value={first.id}
          tabIndex={-1}
          className="flex min-h-0 grow flex-col outline-none"
        >
          <Pane tab={first} />
        </Tabs.Content>
      </Tabs.Root>
      {second && (
        <section aria-label="Second view" className="panel flex grow flex-col lg:basis-0">
          <div className="flex min-h-9 shrink-0 items-center justify-between border-b pr-1 pl-2 print:hidden">
            <Select
              quiet
              label="Second view"
              value={second.id}
              options={TABS.map(({ id, label }) => [id, label] as const)}
              onChange={(secondTab) => setView({ secondTab })}
            />
            <IconButton
              icon={X}
              label="Close the second view"
              onClick={() => setView({ secondTab: '' })}
            />
          </div>
          <Pane tab={second} />
        </section>
      )}
    </div>
  );
}

function Pane({ tab: { id, View } }: { tab: Tab }): ReactNode {
  const { fn } = useSheet();
  return (
    <div
      data-view={id}
      className="@container flex min-h-96 grow flex-col overflow-y-auto lg:min-h-0 lg:contain-strict"
    >
      <Boundary key={id} resetKey={fn}>
        <Suspense>
          <View />
        </Suspense>
      </Boundary>
    </div>
  );
}
