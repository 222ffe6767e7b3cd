import { child, type Element, parseXml } from '../../../config/formats/xml.ts';
import type { Slide } from '../setter.ts';
import { misfit } from './picture-sizes.ts';

const START_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const SHORTEST_MS = 250;

/** The picture that a GNOME slideshow has at some time, or else its first. A fade changes over halfway. */
export function slideAt(xml: string, now: number | undefined): Slide {
  const root = parseXml(xml);
  const slides = root.children.flatMap(slidesOf).filter(({ path, lasts }) => path && lasts > 0);
  const [first] = slides;
  if (!first) throw new Error('is a slideshow without pictures');
  const round = slides.reduce((sum, { lasts }) => sum + lasts, 0);
  const intoRound = ((((now ?? Number.NaN) - startOf(root)) % round) + round) % round;
  if (now === undefined || Number.isNaN(intoRound) || slides.length === 1) return { path: first.path, at: 0 };
  let at = now - intoRound;
  for (const { path, lasts } of slides) {
    if (now < at + lasts) return { path, at, until: Math.max(Math.ceil(at + lasts), now + SHORTEST_MS) };
    at += lasts;
  }
  return { path: first.path, at: now, until: now + SHORTEST_MS };
}

function slidesOf(element: Element): { path: string; lasts: number }[] {
  const parts = element.name === 'static' ? ['file'] : element.name === 'transition' ? ['from', 'to'] : [];
  const lasts = (1000 * Number(child(element, 'duration')?.text ?? 1)) / parts.length;
  return parts.map((part) => {
    const file = child(element, part);
    const misfitOf = ({ attributes }: Element) => misfit(attributes.width, attributes.height);
    const [best = file] =
      file?.children.filter(({ name }) => name === 'size').sort((a, b) => misfitOf(a) - misfitOf(b)) ?? [];
    return { path: best?.text ?? '', lasts };
  });
}

function startOf(root: Element): number {
  const start = child(root, 'starttime');
  const [year = 0, month = 0, ...rest] = START_FIELDS.map((field) => Number(child(start, field)?.text ?? 0));
  return new Date(year, month - 1, ...rest).getTime();
}
