import { flushSync } from 'react-dom';
import { create } from 'zustand';

/** True while the browser lays the page out for paper. */
export const usePrinting = create(() => false);

/** Pictures are not measured again for paper, so each gets a view box and scales to its place. */
let scaled: Element[] = [];

addEventListener('beforeprint', () => {
  flushSync(() => usePrinting.setState(true, true));
  scaled = [...document.querySelectorAll('svg[data-figure]:not([viewBox])')];
  for (const picture of scaled) {
    picture.setAttribute(
      'viewBox',
      `0 0 ${picture.getAttribute('width')} ${picture.getAttribute('height')}`,
    );
  }
});

addEventListener('afterprint', () => {
  usePrinting.setState(false, true);
  for (const picture of scaled) picture.removeAttribute('viewBox');
});
