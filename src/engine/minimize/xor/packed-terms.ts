import { popcount } from '../../core/bits';
import type { Cube } from '../../core/cube';

/**
 * How a term of several outputs is packed into words. An input takes two bits, the set of its
 * values: 1 for x', 2 for x and 3 for no literal. Then comes a bit for each output. The inputs and
 * the set of outputs are the term's *parts*; terms that differ in one part XOR to a single term,
 * which has the XOR of their bits there.
 */
export interface Layout {
  readonly inputs: number;
  readonly outputs: number;
  readonly inputWords: number;
  /** The words of one term. */
  readonly stride: number;
}

export const NO_LITERAL = 3;
/** The lower bit of every input of a word. */
export const LOW_BITS = 0x55555555;

const LETTERS = ' 01-';

export function layoutOf(inputs: number, outputs: number): Layout {
  const inputWords = Math.max(1, Math.ceil(inputs / 16));
  return { inputs, outputs, inputWords, stride: inputWords + Math.ceil(outputs / 32) };
}

/** The lower bit of each input in which two words differ. */
export function differingInputs(a: number, b: number): number {
  const bits = a ^ b;
  return (bits | (bits >>> 1)) & LOW_BITS;
}

export function codeAt(term: Int32Array, input: number): number {
  return (term[input >>> 4] >>> (2 * (input & 15))) & 3;
}

export function xorCode(term: Int32Array, input: number, code: number): void {
  term[input >>> 4] ^= code << (2 * (input & 15));
}

export function hasOutput({ inputWords }: Layout, term: Int32Array, output: number): boolean {
  return ((term[inputWords + (output >>> 5)] >>> (output & 31)) & 1) === 1;
}

export function literalsAt({ inputs, inputWords }: Layout, words: Int32Array, at: number): number {
  let literals = inputs;
  for (let w = at; w < at + inputWords; w++) {
    literals -= popcount(words[w] & (words[w] >>> 1) & LOW_BITS);
  }
  return literals;
}

/** One term for each distinct cube of the outputs' covers. */
export function packCovers(layout: Layout, covers: readonly (readonly Cube[])[]): Int32Array {
  const { inputs, inputWords, stride } = layout;
  const words = new Int32Array(stride * covers.reduce((sum, cover) => sum + cover.length, 0));
  const places = covers.length > 1 ? new Map<Cube, number>() : undefined;
  let end = 0;
  covers.forEach((cover, output) => {
    for (const cube of cover) {
      const at = places?.get(cube) ?? end;
      words[at + inputWords + (output >>> 5)] ^= 1 << (output & 31);
      if (at < end) continue;
      for (let i = 0; i < inputs; i++) {
        const code = cube[i] === '-' ? NO_LITERAL : cube[i] === '1' ? 2 : 1;
        words[at + (i >>> 4)] |= code << (2 * (i & 15));
      }
      places?.set(cube, at);
      end += stride;
    }
  });
  return words.slice(0, end);
}

export function unpackCovers(layout: Layout, words: Int32Array): Cube[][] {
  const covers = Array.from({ length: layout.outputs }, (): Cube[] => []);
  const letters = new Array<number>(layout.inputs);
  for (let at = 0; at < words.length; at += layout.stride) {
    const term = words.subarray(at, at + layout.stride);
    for (let i = 0; i < letters.length; i++) letters[i] = LETTERS.charCodeAt(codeAt(term, i));
    const cube = String.fromCharCode(...letters);
    covers.forEach((cover, output) => {
      if (hasOutput(layout, term, output)) cover.push(cube);
    });
  }
  return covers;
}
