import type { Command, PairCommand } from '../command';
import { affine } from './affine';
import { atpg } from './atpg';
import { bdd } from './bdd';
import { check } from './check';
import { classify } from './classify';
import { convert } from './convert';
import { equiv } from './equiv';
import { minimize } from './minimize';
import { solve } from './solve';
import { spectrum } from './spectrum';
import { table } from './table';
import { termTree } from './term-tree';

export const COMMANDS: (Command<never> | PairCommand<never>)[] = [
  table,
  convert,
  minimize,
  bdd,
  spectrum,
  affine,
  classify,
  solve,
  equiv,
  termTree,
  atpg,
  check,
];
