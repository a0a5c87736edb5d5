import { lazy, type ReactNode, Suspense } from 'react';
import { useSheet } from '../../store/document';
import { useMode } from '../../store/mode';
import { Disclosure } from '../../ui/Disclosure';
import { CanonicalForms } from './CanonicalForms';
import { MinimalForm } from './MinimalForm';
import { Primes } from './Primes';

const XorForms = lazy(() => import('./XorForms'));

/** On a narrow screen the sections part company, so that the DNF comes before the table and the map. */
export function Results(): ReactNode {
  const presenting = useMode((mode) => mode.presenting);
  const { inputs, outputs } = useSheet().fn;
  // On a large function these searches would take the processor from the DNF.
  const unasked = innerWidth >= 1024 && !presenting && inputs.length <= 8 && outputs.length <= 8;
  return (
    <section
      aria-label="Results"
      className="max-lg:contents lg:w-[clamp(18rem,25%,30rem)] lg:shrink-0 lg:overflow-y-auto lg:rounded-lg lg:border lg:bg-surface"
    >
      <div className="max-lg:order-1 max-lg:rounded-lg max-lg:border max-lg:bg-surface">
        <MinimalForm form="dnf" />
      </div>
      <div className="border-t max-lg:order-4 max-lg:rounded-lg max-lg:border max-lg:bg-surface">
        <MinimalForm form="cnf" />
        <Disclosure title="With XOR: SPP and ESOP" key={String(unasked)} initiallyOpen={unasked}>
          <Suspense>
            <XorForms />
          </Suspense>
        </Disclosure>
        <Disclosure title="Prime implicants">
          <Primes />
        </Disclosure>
        <Disclosure title="Canonical forms">
          <CanonicalForms />
        </Disclosure>
      </div>
    </section>
  );
}
