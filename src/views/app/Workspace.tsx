import * as Tabs from '@radix-ui/react-tabs';
import { Columns2, X } from 'lucide-react';
import { type ReactNode, Suspense } from 'react';
import { useSheet } from '../../store/document';
import { EMBEDDED, useMode } from '../../store/mode';
import { setView, useView } from '../../store/view';
import { IconButton, Select } from '../../ui/controls';
import { Boundary } from '../../ui/frame';
import { findTab, type Tab, TABS } from './tabs';

const PANEL = 'panel flex grow flex-col lg:basis-0';
const BAR = 'flex min-h-9 shrink-0 items-center justify-between border-b pr-1 print:hidden';

/** One view or two. Where a row of tabs would wrap, each view is chosen from a list. */
export function Workspace(): ReactNode {
  const first = findTab(useView(({ tab }) => tab)) ?? TABS[0];
  const second = findTab(useView(({ secondTab }) => secondTab));
  const presenting = useMode((mode) => mode.presenting);
  const other = TABS.find((tab) => tab !== first && tab.id !== 'overview')!;
  const split = !second && (
    <IconButton
      icon={Columns2}
      label="Show a second view beside this one"
      className="max-lg:hidden"
      onClick={() => setView({ secondTab: other.id })}
    />
  );
  return (
    <div
      className={`flex min-w-0 grow flex-col gap-2 lg:basis-0 lg:flex-row ${EMBEDDED ? '' : 'max-lg:order-3'}`}
    >
      {second || presenting ? (
        <ListedPane label="First view" tab={first} onChange={(tab) => setView({ tab })}>
          {split}
        </ListedPane>
      ) : (
        <TabbedPane tab={first}>{split}</TabbedPane>
      )}
      {second && (
        <ListedPane
          label="Second view"
          tab={second}
          onChange={(secondTab) => setView({ secondTab })}
        >
          <IconButton
            icon={X}
            label="Close the second view"
            onClick={() => setView({ secondTab: '' })}
          />
        </ListedPane>
      )}
    </div>
  );
}

interface PaneProps {
  tab: Tab;
  /** A button for the end of the bar. */
  children: ReactNode;
}

function TabbedPane({ tab, children }: PaneProps): ReactNode {
  return (
    <Tabs.Root
      value={tab.id}
      onValueChange={(id) => setView({ tab: id })}
      className={`@container ${PANEL}`}
    >
      <div className={BAR}>
        <Tabs.List aria-label="Views" className="flex grow flex-wrap px-1.5">
          {TABS.map(({ id, label }) => (
            <Tabs.Trigger
              key={id}
              value={id}
              className="-mb-px h-9 border-b-2 border-transparent px-[0.3125rem] @2xl:px-2 font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-accent touch:h-10 touch:min-w-10"
            >
              {label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {children}
      </div>
      <Tabs.Content
        value={tab.id}
        tabIndex={-1}
        className="flex min-h-0 grow flex-col outline-none"
      >
        <Pane tab={tab} />
      </Tabs.Content>
    </Tabs.Root>
  );
}

function ListedPane({
  label,
  tab,
  onChange,
  children,
}: PaneProps & { label: string; onChange(id: string): void }): ReactNode {
  return (
    <section aria-label={label} className={PANEL}>
      <div className={`${BAR} pl-2`}>
        <Select
          quiet
          label={label}
          value={tab.id}
          options={TABS.map((option) => [option.id, option.label])}
          onChange={onChange}
        />
        {children}
      </div>
      <Pane tab={tab} />
    </section>
  );
}

function Pane({ tab: { id, View } }: { tab: Tab }): ReactNode {
  const { fn } = useSheet();
  return (
    <div
      data-view={id}
      tabIndex={0}
      className="@container flex min-h-96 grow flex-col overflow-y-auto -outline-offset-2 lg:min-h-0 lg:contain-strict"
    >
      <Boundary key={id} resetKey={fn}>
        <Suspense>
          <View />
        </Suspense>
      </Boundary>
    </div>
  );
}
