import { type ReactNode, useRef } from 'react';
import { typeText } from '../../store/actions';
import { useDraft, useSheet } from '../../store/document';
import { SyntaxHelp } from './SyntaxHelp';

/** The text and its mirror must wrap alike, so that the mark sits on the error. */
const TEXT =
  'py-1.5 pr-10 pl-2.5 font-mono text-sm leading-5 wrap-anywhere whitespace-pre-wrap touch:py-2.5 touch:text-base';

export function ExpressionBox(): ReactNode {
  const sheet = useSheet();
  const { draft, failure } = useDraft();
  const mirror = useRef<HTMLDivElement>(null);
  const text = draft ?? sheet.text;
  const { offset, length = 1 } = failure?.place ?? {};
  return (
    <div className="relative print:hidden">
      <div
        ref={mirror}
        aria-hidden
        className={`${TEXT} max-h-[4.625rem] overflow-hidden border border-transparent text-transparent [scrollbar-gutter:stable] touch:max-h-[5.25rem]`}
      >
        {offset === undefined ? (
          text.slice(0, 2000)
        ) : (
          <>
            {text.slice(0, offset)}
            <mark className="rounded-xs border-b-2 border-bad bg-bad/20 text-transparent">
              {text.slice(offset, offset + length).replace(/^\n|^$/, ' $&')}
            </mark>
            {text.slice(offset + length, offset + length + 2000)}
          </>
        )}
        {'\u200b'}
      </div>
      <textarea
        id="expression"
        aria-label="Expression"
        aria-invalid={failure !== undefined}
        aria-describedby="reading"
        value={text}
        placeholder={
          draft === undefined
            ? 'This function is too long to write here. Type to replace it.'
            : "Type or paste: A'B + C ^ D, or Σm(1,3,5-7) + d(0), or 0110 1x01"
        }
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        onChange={({ target }) => typeText(target.value)}
        onScroll={({ currentTarget }) => mirror.current?.scrollTo(0, currentTarget.scrollTop)}
        className={`${TEXT} absolute inset-0 size-full resize-none rounded-md border border-rule/70 bg-transparent -outline-offset-1 [scrollbar-gutter:stable] placeholder:text-faint aria-invalid:border-bad aria-invalid:outline-bad`}
      />
      <SyntaxHelp />
    </div>
  );
}
