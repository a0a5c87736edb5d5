import { InputError } from '../core/errors';

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode this range as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Control characters other than tabs and line and page ends. */
const BINARY = /[^\P{Cc}\t-\r\x85]/u;

/** UTF-16 shows by its byte-order mark, or else by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at & 1] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  const decoded = decode(bytes);
  // DOS editors end a file with Ctrl-Z.
  const text = decoded.endsWith('\x1a') ? decoded.slice(0, -1) : decoded;
  if (BINARY.test(text)) {
    throw new InputError(
      'This file holds binary data, not text. Save it as plain text and try again.',
    );
  }
  return text.replace(/\r\n?/g, '\n');
}
