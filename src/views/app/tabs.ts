import { type ComponentType, lazy } from 'react';
import { Overview } from '../overview/Overview';

export interface Tab {
  /** Links carry it, so it never changes. */
  id: string;
  label: string;
  View: ComponentType;
}

export const TABS: readonly Tab[] = [
  { id: 'overview', label: 'Overview', View: Overview },
  { id: 'map', label: 'Map', View: lazy(() => import('../map/MapTab')) },
  { id: 'steps', label: 'Steps', View: lazy(() => import('../steps/StepsTab')) },
  { id: 'cube', label: 'Cube', View: lazy(() => import('../cube/CubeTab')) },
  { id: 'parity', label: 'Parity', View: lazy(() => import('../parity/ParityTab')) },
  { id: 'bdd', label: 'BDD', View: lazy(() => import('../bdd/BddTab')) },
  { id: 'spectra', label: 'Spectra', View: lazy(() => import('../spectra/SpectraTab')) },
  { id: 'circuit', label: 'Circuit', View: lazy(() => import('../circuit/CircuitTab')) },
  {
    id: 'properties',
    label: 'Properties',
    View: lazy(() => import('../properties/PropertiesTab')),
  },
  { id: 'tools', label: 'Tools', View: lazy(() => import('../tools/ToolsTab')) },
];

export function findTab(id: string): Tab | undefined {
  return TABS.find((tab) => tab.id === id);
}
