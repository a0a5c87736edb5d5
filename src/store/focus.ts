import { useMemo } from 'react';
import { create } from 'zustand';
import { type Bits, hasBit, popcount } from '../engine/core/bits';
import { type Cube, cubeOfRow, maskOfCube } from '../engine/core/cube';

export type PointSet =
  | { kind: 'cube'; cube: Cube }
  /** The points at which every factor, the XOR of its literals, is 1. */
  | { kind: 'pseudocube'; factors: readonly Cube[] }
  | { kind: 'rows'; rows: readonly number[] }
  | { kind: 'bits'; bits: Bits };

/** What the user is pointing at. Views read and write it, and know nothing of one another. */
export interface Focus {
  /** Names the thing pointed at, so that it can tell that it is the one. */
  source: string;
  points: PointSet;
  /** Those of the points that count negatively, in a signed sum. */
  negative?: PointSet;
}

export const useFocusStore = create<{ hovered?: Focus; pinned?: Focus }>(() => ({}));

export function useFocus(): Focus | undefined {
  return useFocusStore(({ hovered, pinned }) => hovered ?? pinned);
}

export function hover(focus: Focus | undefined): void {
  if (useFocusStore.getState().hovered?.source !== focus?.source) {
    useFocusStore.setState({ hovered: focus });
  }
}

export function togglePin(focus: Focus): void {
  useFocusStore.setState(({ pinned }) =>
    pinned?.source === focus.source ? { pinned: undefined, hovered: undefined } : { pinned: focus },
  );
}

export function clearFocus(): void {
  useFocusStore.setState({ hovered: undefined, pinned: undefined });
}

export function cubeFocus(cube: Cube): Focus {
  return { source: `cube ${cube}`, points: { kind: 'cube', cube } };
}

export function rowFocus(n: number, row: number): Focus {
  return cubeFocus(cubeOfRow(n, row));
}

/** The row in focus, if the focus is a single point. */
export function focusedRow(focus: Focus | undefined): number | undefined {
  const points = focus?.points;
  return points?.kind === 'cube' && points.cube.length <= 31 && !points.cube.includes('-')
    ? maskOfCube(points.cube).value
    : undefined;
}

export type RowTest = (row: number) => boolean;

export function membership(points: PointSet | undefined): RowTest {
  switch (points?.kind) {
    case undefined:
      return () => false;
    case 'cube': {
      const { care, value } = maskOfCube(points.cube);
      return (row) => (row & care) === value;
    }
    case 'pseudocube': {
      const factors = points.factors.map(maskOfCube);
      return (row) => factors.every(({ care, value }) => popcount(~(row ^ value) & care) & 1);
    }
    case 'rows': {
      const rows = new Set(points.rows);
      return (row) => rows.has(row);
    }
    case 'bits':
      return (row) => hasBit(points.bits, row);
  }
}

/** Tells which rows are lit. */
export function useLit(): RowTest {
  const points = useFocus()?.points;
  return useMemo(() => membership(points), [points]);
}
