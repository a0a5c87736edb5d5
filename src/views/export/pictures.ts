import sansUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import italicUrl from '@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2?url';
import romanUrl from '@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff2?url';
import boldUrl from '@fontsource/stix-two-text/files/stix-two-text-latin-600-normal.woff2?url';
import { tell } from '../../store/messages';
import { download } from '../../ui/download';

const SVG = 'http://www.w3.org/2000/svg';
const PNG_SCALE = 3;
/** Browsers refuse a canvas much larger than this. */
const MAX_PNG_SIDE = 8000;
const PADDING = 8;

const FONTS = [
  { family: 'STIX Two Text', url: romanUrl, rule: '' },
  { family: 'STIX Two Text', url: italicUrl, rule: 'font-style:italic' },
  { family: 'STIX Two Text', url: boldUrl, rule: 'font-weight:600' },
  { family: 'Inter Variable', url: sansUrl, rule: 'font-weight:100 900' },
];

/** What the page's style sheet and colour tokens decide, and a file must therefore carry itself. */
const INHERITED = ['fill', 'stroke', 'font-family', 'font-size', 'font-style', 'font-weight'];

function restyle(from: Element, to: Element, parent?: CSSStyleDeclaration): void {
  const style = getComputedStyle(from);
  if (style.display === 'none') return to.remove();
  for (const name of to.getAttributeNames()) {
    if (/^(class|style|id|role|tabindex|cursor|pointer-events|aria-.*|data-.*)$/.test(name))
      to.removeAttribute(name);
  }
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value === parent?.getPropertyValue(name)) to.removeAttribute(name);
    else to.setAttribute(name, value === 'rgba(0, 0, 0, 0)' ? 'none' : value);
  }
  if ((from as SVGElement).style.transform) to.setAttribute('transform', style.transform);
  const copies = [...to.children];
  [...from.children].forEach((child, i) => restyle(child, copies[i], style));
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** A copy that needs nothing from the page: cropped to its ink, with its colours and fonts inside. */
async function standalone(picture: SVGSVGElement): Promise<string> {
  const copy = picture.cloneNode(true) as SVGSVGElement;
  restyle(picture, copy);
  const { x, y, width, height } = picture.getBBox();
  const box = {
    x: Math.floor(x - PADDING),
    y: Math.floor(y - PADDING),
    width: Math.ceil(width + 2 * PADDING),
    height: Math.ceil(height + 2 * PADDING),
  };
  copy.setAttribute('viewBox', Object.values(box).join(' '));
  copy.setAttribute('width', String(box.width));
  copy.setAttribute('height', String(box.height));

  const [title, paper] = ['title', 'rect'].map((tag) => document.createElementNS(SVG, tag));
  title.textContent = picture.dataset.figure!;
  const fill = getComputedStyle(
    picture.closest('.panel, .floating, [aria-label=Results]') ?? document.body,
  ).backgroundColor;
  for (const [name, value] of Object.entries({ ...box, fill, stroke: 'none' }))
    paper.setAttribute(name, String(value));
  copy.prepend(title, paper);
  const markup = new XMLSerializer().serializeToString(copy);
  const faces = FONTS.filter(({ family }) => markup.includes(family)).map(
    async ({ family, url, rule }) => {
      const data = await dataUrl(await (await fetch(url)).blob());
      return `@font-face{font-family:"${family}";src:url(${data});${rule}}`;
    },
  );
  const rules = (await Promise.all(faces)).join('');
  // As text, because the page's security policy forbids a style element.
  return markup.replace('<title>', `<style>${rules}</style><title>`);
}

async function rasterise(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrl(svg);
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(
    Math.ceil(image.width * scale),
    Math.ceil(image.height * scale),
  );
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function savePicture(picture: SVGSVGElement, format: 'svg' | 'png'): Promise<void> {
  const name = picture.dataset.figure!.toLowerCase().replace(/[^a-z0-9]+/g, '-');
  try {
    const svg = new Blob([await standalone(picture)], { type: 'image/svg+xml' });
    download(`${name}.${format}`, format === 'svg' ? svg : await rasterise(svg));
  } catch (error) {
    tell(
      'error',
      `The picture could not be saved: ${error instanceof Error ? error.message : 'its fonts did not load'}.`,
    );
  }
}
