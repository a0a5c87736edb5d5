import { compareCubes, type Cube } from '../../../core/cube';
import type { Explanation, Step } from '../../../core/explanation';
import { counted, prose } from '../../../core/prose';
import { flip, range } from '../../classes/points';
import { dualByFredmanKhachiyan } from '../fredman-khachiyan';
import { dualByMultiplying } from '../multiply-out';
import { type Form, functionOfForm, normalForm, writtenForm } from '../normal-form';
import type { Request } from '../request';
import { cubeOf } from '../terms';
import {
  applyButtons,
  note,
  NOUN,
  phraseOf,
  replaceButton,
  say,
  showCover,
  showTrace,
  stepsToTrace,
} from './blocks';
import { sourceNote } from './forms';

/**
 * Finds the minimal sets of literals that meet each of `sets`, and words the working. Sets are
 * cubes read as products; `form` says whether they stand for terms or for clauses.
 */
type Method = (
  sets: Cube[],
  form: Form,
  request: Request,
) => { primes: Cube[]; working: Explanation };

const OTHER: Record<Form, Form> = { dnf: 'cnf', cnf: 'dnf' };

const negated = (cube: Cube): Cube => flip(cube, range(cube.length));

/** Between a set of literals and the cube that stands for their term or clause, either way. */
const inForm = (form: Form, cube: Cube): Cube => (form === 'dnf' ? cube : negated(cube));

/** A CNF is dualised as it stands: the same sets are then the dual's clauses and the output's terms. */
function explainDualisation(method: Method, request: Request): Explanation {
  const { alone, self, budget } = request;
  const form = writtenForm(alone) ?? 'dnf';
  const { terms, free } = normalForm(alone, form, budget);
  const { primes, working } = method(
    terms.map((cube) => inForm(form, cube)),
    form,
    request,
  );
  const [ofDual, ofSelf] = [form, OTHER[form]].map((as) =>
    primes.map((prime) => inForm(as, prime)).sort(compareCubes),
  );
  return [
    say(prose`The dual of ${self} has ${counted(primes.length, `prime ${NOUN[form]}`)}:`),
    ...showCover(form, ofDual),
    say(prose`Read as ${NOUN[OTHER[form]]}s, the same literals give ${self} itself:`),
    ...showCover(OTHER[form], ofSelf, self.name),
    ...sourceNote(request, form),
    ...(free.length > 0
      ? [
          note(
            `For this, each don’t-care takes the value that the ${NOUN[form]}s give it. The buttons keep it as a don’t-care.`,
          ),
        ]
      : []),
    ...working,
    ...applyButtons(
      functionOfForm(alone, { form, terms: ofDual, free: free.map(negated) }),
      request,
    ),
    replaceButton(
      `Only rewrite ${self.name} as this ${OTHER[form].toUpperCase()}`,
      functionOfForm(alone, { form: OTHER[form], terms: ofSelf, free }),
      request,
    ),
  ];
}

const multiplying: Method = (sets, form, { alone, budget }) => {
  const n = alone.inputs.length;
  const traced = stepsToTrace(n, sets);
  const { primes, peak, steps } = dualByMultiplying(n, sets, traced, budget);
  const lead =
    form === 'dnf'
      ? 'Exchanging AND with OR turns the terms into the clauses of the dual. Multiply them out in turn:'
      : 'Multiply out the clauses in turn:';
  const trace: Step[] = [
    { text: [lead], state: showCover('cnf', sets.map(negated)) },
    ...steps.map(({ term, product }, i) => ({
      text:
        i === 0
          ? prose`Start with ${{ clause: negated(term) }}.`
          : prose`Multiply by ${{ clause: negated(term) }}, and drop the terms that are 0 or absorbed.`,
      lit: product,
      state: showCover('dnf', product),
    })),
  ];
  return {
    primes,
    working: [
      ...showTrace(traced, trace),
      note(`The longest product on the way had ${counted(peak, 'term')}.`),
    ],
  };
};

const fredmanKhachiyan: Method = (sets, form, { alone: { inputs }, budget }) => {
  const n = inputs.length;
  const traced = stepsToTrace(n, sets);
  const { primes, found, subproblems } = dualByFredmanKhachiyan(n, sets, budget);
  const trace: Step[] = [
    {
      text: [
        `A prime of the dual is a minimal set of literals with one from each of these ${NOUN[form]}s. A test of duality finds a set that contains none of those known, and literals are dropped from it while they can be.`,
      ],
      state: showCover(
        form,
        sets.map((set) => inForm(form, set)),
      ),
    },
  ];
  const known: Cube[] = [];
  for (const set of found.slice(0, traced)) {
    const prime = inForm(form, cubeOf(n, set));
    known.push(prime);
    trace.push({
      text: prose`The test leads to the prime ${phraseOf(form, prime)}.`,
      lit: [prime],
      state: showCover(form, known),
    });
  }
  if (found.length <= traced)
    trace.push({
      text: ['The test finds nothing more, so the dual is complete.'],
      state: showCover(form, known),
    });
  return {
    primes,
    working: [
      ...showTrace(traced, trace, found.length - traced),
      note(`The test looked at ${counted(subproblems, 'subproblem')}.`),
    ],
  };
};

export function explainMultiplyingOut(request: Request): Explanation {
  return explainDualisation(multiplying, request);
}

export function explainFredmanKhachiyan(request: Request): Explanation {
  return explainDualisation(fredmanKhachiyan, request);
}
