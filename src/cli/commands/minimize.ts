import { Option } from 'commander';
import { InputError } from '../../engine/core/errors';
import type { Command, Report } from '../command';
import type { Form, FormFlags } from '../forms/form';

const twoLevel = async (): Promise<Form<never>> => (await import('../forms/two-level')).twoLevel;
const xor = async (): Promise<Form<never>> => (await import('../forms/xor')).xor;
const spp = async (): Promise<Form<never>> => (await import('../forms/spp')).spp;

const FORMS = { dnf: twoLevel, cnf: twoLevel, spp, fprm: xor, kronecker: xor, esop: xor };

type FormName = keyof typeof FORMS;

/** The flags that only some forms take. */
const RESTRICTED: [field: keyof FormFlags<FormName>, flag: string, forms: FormName[]][] = [
  ['shared', '--shared', ['dnf', 'cnf', 'esop']],
  ['cost', '--cost', ['spp']],
  ['twoSpp', '--two-spp', ['spp']],
];

/** Where equally good answers are not searched for, `--all` still gives its fields: "at least this one". */
function withOneSolution(report: Report): Report {
  const note =
    'Other answers are listed only for a DNF or CNF of each output alone. There may be more than this one.';
  const json = (): object => {
    const result = report.json() as { outputs: { cover: unknown }[] };
    const outputs = result.outputs.map((output) => ({
      ...output,
      solutions: [output.cover],
      solutionCount: 1,
      solutionCountExact: false,
    }));
    return { ...result, outputs };
  };
  return { ...report, json, notes: [...(report.notes ?? []), note] };
}

export const minimize: Command<FormFlags<FormName>> = {
  name: 'minimize',
  summary: 'find a minimal form, and say whether it is proved',
  options: [
    new Option('--form <form>', 'the form to find').choices(Object.keys(FORMS)).default('dnf'),
    new Option('--shared', 'let the outputs share terms'),
    new Option('--all', 'list the equally minimal answers, up to 1,000'),
    new Option('--fast', 'stop at the first good answer'),
    new Option('--cost <cost>', 'what an SPP has fewest of (default: literals)').choices([
      'literals',
      'canonical',
      'products',
      'factors',
    ]),
    new Option('--two-spp', 'allow at most two literals in each XOR factor'),
  ],
  validate(flags) {
    for (const [field, flag, forms] of RESTRICTED) {
      if (flags[field] && !forms.includes(flags.form)) {
        throw new InputError(`${flag} goes with --form ${forms.join(', ')}; not ${flags.form}.`);
      }
    }
  },
  async run(fn, flags, budget) {
    const report = await (await FORMS[flags.form]())(fn, flags as never, budget);
    const lists = (flags.form === 'dnf' || flags.form === 'cnf') && !flags.shared;
    return flags.all && !lists ? withOneSolution(report) : report;
  },
};
