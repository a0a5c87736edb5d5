import type { ColumnRole } from '../reading';

const LETTERS: Record<ColumnRole, string> = { input: 'i', output: 'o', ignored: '-' };

/** The value of the read option `roles`: one letter for each column. */
export function rolesOption(roles: readonly ColumnRole[]): string {
  return roles.map((role) => LETTERS[role]).join('');
}

/** The roles that an option gives, if it fits a table of this width. */
export function parseRoles(option: unknown, width: number): ColumnRole[] | undefined {
  if (typeof option !== 'string' || option.length !== width) return undefined;
  return [...option].map((letter) =>
    letter === LETTERS.input ? 'input' : letter === LETTERS.output ? 'output' : 'ignored',
  );
}
