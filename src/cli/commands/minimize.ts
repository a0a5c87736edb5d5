import { Option } from 'commander';
import type { Cube } from '../../engine/core/cube';
import { formulaOfCover } from '../../engine/core/formula';
import { printFormula, printName } from '../../engine/formats/expression/print';
import { minimizeTwoLevel } from '../../engine/minimize/two-level/minimize';
import type { Command } from '../command';

interface Flags {
  form: 'dnf' | 'cnf';
  all?: boolean;
  fast?: boolean;
}

export const minimize: Command<Flags> = {
  name: 'minimize',
  summary: 'find a minimal form, and say whether it is proved',
  options: [
    new Option('--form <form>', 'the form to find').choices(['dnf', 'cnf']).default('dnf'),
    new Option('--all', 'list the equally minimal answers, up to 1,000'),
    new Option('--fast', 'stop at the first good answer'),
  ],
  async run(fn, { form, all, fast }, budget) {
    const result = await minimizeTwoLevel(fn, { form, all, fast }, budget);
    const print = (cover: Cube[]): string =>
      printFormula(formulaOfCover(form, cover, fn.inputs), fn.inputs, 'prime');
    return {
      json: () => ({
        ...result,
        outputs: result.outputs.map((output) => ({ ...output, expression: print(output.cover) })),
      }),
      text: () =>
        result.outputs
          .flatMap(({ name, cover, solutions = [cover] }) =>
            solutions.map((solution) => `${printName(name)} = ${print(solution)}`),
          )
          .concat(`# ${result.terms} terms, ${result.literals} literals: ${result.status}`)
          .join('\n'),
    };
  },
};
