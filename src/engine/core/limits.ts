/** The most inputs that a truth table holds. */
export const MAX_TABLE_INPUTS = 20;
/** The most cells, over all outputs, that are tabulated at once: 64 MB of bits. */
export const MAX_TABLE_CELLS = 2 ** 28;
/** The most inputs, and the most outputs, of a cover or a network. */
export const MAX_PORTS = 1024;
/** The deepest nesting of an expression. */
export const MAX_NESTING = 1000;
/** The largest file, and the most that a link or a workbook may unpack to. */
export const MAX_FILE_BYTES = 50 * 1024 * 1024;
