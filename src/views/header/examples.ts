import type { ExampleId } from '../../engine/examples/build';
import type { View } from '../../store/view';

interface Example {
  title: string;
  shows: string;
  /** Where the example is best seen. */
  view?: Partial<View>;
}

export const EXAMPLES: Record<string, Partial<Record<ExampleId, Example>>> = {
  'Logic design': {
    welcome: {
      title: 'Four corners',
      shows: 'The corners of a map are neighbours, and there can be more than one minimal answer.',
    },
    majority: {
      title: 'Majority',
      shows: 'Two of three: three essential primes that overlap in one cell.',
    },
    multiplexer: {
      title: 'Multiplexer',
      shows: 'Two inputs choose among four: many primes, and only four are needed.',
    },
    fullAdder: { title: 'Full adder', shows: 'The carry simplifies, and the sum does not.' },
    comparator: {
      title: 'Two-bit comparator',
      shows: 'Three outputs that split the map between them.',
    },
    sevenSegment: {
      title: 'BCD to seven-segment',
      shows: 'Six codes never occur, and those don’t-cares make the loops larger.',
    },
    cyclic: {
      title: 'A cyclic cover',
      shows: 'No prime is essential, so the choice takes a search.',
    },
    parity: {
      title: 'Parity',
      shows: 'A chessboard in which no cells join: the worst case for a DNF.',
    },
  },
};
