import type { ComponentType } from 'react';
import { MapTab } from '../map/MapTab';

export interface Tab {
  /** Links carry it, so it never changes. */
  id: string;
  label: string;
  View: ComponentType;
}

export const TABS: readonly Tab[] = [{ id: 'map', label: 'Map', View: MapTab }];

export function findTab(id: string): Tab | undefined {
  return TABS.find((tab) => tab.id === id);
}
