import type { Budget } from '../../../core/budget';
import type { Cube } from '../../../core/cube';
import { inputsAt, range } from '../points';
import { TASK } from '../subject/subject';

/** A Horn term as a rule for zeros: if all of `body` are 1, so is `head`; -1 means no zero is left. */
export interface Rule {
  term: Cube;
  body: number[];
  head: number;
}

export function ruleOf(term: Cube): Rule {
  return { term, body: inputsAt(term, '1'), head: term.indexOf('0') };
}

/**
 * The rules that fire, in order, from the given inputs, in linear time (Dowling and Gallier). It
 * stops at a rule with no head. Otherwise the given inputs and the heads make the least zero.
 */
export function forwardChain(n: number, rules: readonly Rule[], given: readonly number[]): Rule[] {
  const known = new Set(given);
  const waiting = range(n).map((): number[] => []);
  const missing = rules.map(({ body }, k) => {
    const unknown = body.filter((input) => !known.has(input));
    for (const input of unknown) waiting[input].push(k);
    return unknown.length;
  });
  const ready = rules.filter((_, k) => missing[k] === 0);
  const fired: Rule[] = [];
  for (const rule of ready) {
    if (known.has(rule.head)) continue;
    fired.push(rule);
    if (rule.head < 0) break;
    known.add(rule.head);
    for (const k of waiting[rule.head]) if (--missing[k] === 0) ready.push(rules[k]);
  }
  return fired;
}

/** Drops each Horn term whose head the others reach from its body. */
export function irredundantHorn(n: number, terms: readonly Cube[], budget: Budget): Cube[] {
  let kept = terms.map(ruleOf);
  for (const rule of [...kept]) {
    budget.check(TASK);
    const others = kept.filter((other) => other !== rule);
    if (forwardChain(n, others, rule.body).some(({ head }) => head < 0 || head === rule.head))
      kept = others;
  }
  return kept.map(({ term }) => term);
}
