import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { Status } from '../engine/core/budget';
import type { Analysed } from '../store/results';

const TONES = {
  good: 'bg-good-wash text-good',
  warn: 'bg-warn-wash text-warn',
  bad: 'bg-bad-wash text-bad',
  plain: 'bg-raised text-muted',
};

interface BadgeProps {
  tone: keyof typeof TONES;
  title?: string;
  children: ReactNode;
}

export function Badge({ tone, title, children }: BadgeProps): ReactNode {
  return (
    <span
      title={title}
      className={`rounded-full px-2 py-px font-sans text-[0.6875rem] font-medium whitespace-nowrap ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}

export function StatusBadge({ status }: { status: Status }): ReactNode {
  return status === 'minimum' ? (
    <Badge tone="good" title="No cheaper answer exists.">
      proved
    </Badge>
  ) : (
    <Badge tone="warn" title="This is correct, but a cheaper answer may exist.">
      best found
    </Badge>
  );
}

interface WorkingProps {
  label?: string;
  fraction?: number;
  stop(): void;
}

/** Appears only once the work has taken 300 ms. */
export function Working({ label = 'Working', fraction, stop }: WorkingProps): ReactNode {
  return (
    <span className="late hint inline-flex items-center gap-1.5 whitespace-nowrap" role="status">
      <LoaderCircle size="1.1em" className="animate-spin" aria-hidden />
      {label}
      {fraction !== undefined && (
        <span className="tabular-nums">{Math.round(fraction * 100)}%</span>
      )}
      <button type="button" className="link" onClick={stop}>
        Stop
      </button>
    </span>
  );
}

const DIM_AFTER_MS = 80;

/** The class of something out of date. The delay keeps an answer that comes at once from flickering. */
export function useDimming(stale = false): string {
  const [late, setLate] = useState(false);
  useEffect(() => {
    if (!stale) return undefined;
    const timer = setTimeout(() => setLate(true), DIM_AFTER_MS);
    return () => {
      clearTimeout(timer);
      setLate(false);
    };
  }, [stale]);
  return stale && late ? 'stale' : '';
}

type AnyAnalysed = Analysed<unknown, unknown>;

/** Progress and Stop while an analysis runs. */
export function Activity({ of, label }: { of: AnyAnalysed; label?: string }): ReactNode {
  return of.state === 'running' && <Working label={label} fraction={of.fraction} stop={of.stop} />;
}

/** Says why an analysis has no answer, and offers another go where more time could help. */
export function Setback({ of }: { of: AnyAnalysed }): ReactNode {
  if (of.state === 'running' || of.state === 'done' || (of.shown && !of.failure)) return null;
  const mayRetry = !of.failure || of.failure.message.includes('time allowed');
  return (
    <p
      className={of.failure && of.failure.kind !== 'limit' ? 'text-xs text-bad' : 'hint'}
      role="status"
    >
      {of.failure?.message ?? 'Stopped.'}{' '}
      {mayRetry && (
        <button type="button" className="link" onClick={() => of.extend()}>
          {of.failure ? 'Try for longer' : 'Start again'}
        </button>
      )}
    </p>
  );
}

interface AnswerProps<Result, Subject> {
  of: Analysed<Result, Subject>;
  className?: string;
  /** Leaves progress and Stop to the caller. */
  quiet?: boolean;
  children(value: Result, subject: Subject): ReactNode;
}

/** An analysis's answer: dimmed while it is out of date, and explained if there is none. */
export function Answer<Result, Subject>(props: AnswerProps<Result, Subject>): ReactNode {
  const { of, className = '', quiet, children } = props;
  const dimming = useDimming(of.stale);
  return (
    <>
      {of.shown && (
        <div className={`${className} ${dimming}`} aria-busy={of.stale}>
          {children(of.shown.value, of.shown.subject)}
        </div>
      )}
      {!quiet && of.state === 'running' && (
        <div className="relative h-0">
          <span className="late absolute right-0 bottom-0 rounded bg-surface px-2 py-0.5">
            <Activity of={of} />
          </span>
        </div>
      )}
      <Setback of={of} />
    </>
  );
}

/** Fills the place of a picture that cannot be drawn. */
export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="m-auto flex max-w-sm flex-col items-center gap-2 p-6 text-center text-muted">
      {children}
    </div>
  );
}
