import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../../../src/engine/core/limits';
import { readPla } from '../../../src/engine/formats/pla';
import { readBytes, readText } from '../../../src/engine/formats/read';
import '../../support/seed';
import { checkMutations, errorOf, vectorsOf } from './support';

const QUIRKS =
  'title\n.i 2\n.o 2\n.ilb a<1>\n b+1\n.ob y z\n.p 3\n0 2|4~# one\n11\t\n03\n00 21\n.e\nrest';

describe('the PLA reader', () => {
  it('reads titles, synonyms, comments and terms that span lines', () => {
    const reading = readText(QUIRKS);
    expect(reading).toMatchObject({ format: 'pla', notes: [], fn: { inputs: ['a<1>', 'b+1'] } });
    expect(vectorsOf(reading)).toEqual(['-100', '1000']);
  });

  it.each([
    ['f', '1000'],
    ['r', '1011'],
    ['fd', '10-0'],
    ['fr', '10--'],
    ['dr', '10-1'],
    ['fdr', '10--'],
  ])('reads type %s', (type, vector) => {
    expect(vectorsOf(readPla(`.i 2\n.o 1\n.type ${type}\n00 1\n01 0\n10 -`))).toEqual([vector]);
  });

  it.each([
    ['.mv 3 2 4', 1, 'multiple-valued'],
    ['.i 2\n.o 1\n0 1\n11 1', 3, 'Expected 3 values'],
    ['.i 2\n.o 1\n011 1', 3, 'end after 3'],
    ['.i 2\n.o 1\n0? 1', 3, '“?”'],
    ['.i 2\n.o 1\n.ilb a\n00 1', 3, '2 names'],
    ['.i 1025\n.o 1', 1, '1,024 inputs'],
  ])('refuses %j with its line', (text, line, cause) => {
    const { place, reason } = errorOf(() => readText(text));
    expect(place!.line).toBe(line);
    expect(reason).toContain(cause);
  });

  it('gives a function or a located error for mutated files', () => {
    checkMutations(readPla, [QUIRKS, '.i 2\n.o 1\n.type fr\n0- 1\n11 0\n'], 3000);
  });
});

describe('reading a file', () => {
  const text = 'F = A’B\r\nG = A·B\rH = B';
  const utf16 = (content: string) => Buffer.from(content, 'utf16le');

  it.each([
    ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no BOM', utf16(text)],
    ['Windows-1252', Buffer.from(text.replace('’', '\x92'), 'latin1')],
  ])('decodes %s', async (_, bytes) => {
    expect(vectorsOf(await readBytes(bytes))).toEqual(['0100', '0001', '0101']);
  });

  it('refuses binary data, a file over the limit and an unknown format', async () => {
    await expect(readBytes(Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 1))).rejects.toThrow('binary');
    await expect(readBytes(new Uint8Array(MAX_FILE_BYTES + 1))).rejects.toThrow('50 MB');
    expect(() => readText('a', { format: 'abc' })).toThrow('The formats are');
    expect(() => readText('('.repeat(40e6))).toThrow('column 1001');
    expect(() => readText('a', { format: 'pla' })).toThrow('.i and .o');
  });
});
