import { type Element, parseElements } from '../../../config/formats/xml.ts';
import { xml } from '../../../config/libraries.ts';
import { LIMITS, megabytes } from '../../../config/limits.ts';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** The first tag without its namespace, even in a file that is cut off. */
export function rootTag(text: string): string | undefined {
  const head = text.slice(0, 65536).replace(/<!--.*?(?:-->|$)/gs, '');
  return /^\s*</.test(head) ? /<(?:[\w-]+:)?([\w.-]+)/.exec(head)?.[1] : undefined;
}

export function parseDocument(text: string): Element {
  if (text.length > LIMITS.xmlPaletteBytes)
    throw new Error(`is larger than the limit of ${megabytes(LIMITS.xmlPaletteBytes)} for an XML palette`);
  if (text.includes('<!ENTITY')) throw new Error('defines XML entities, which a palette has no use for');
  const verdict = xml().XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw new Error(`is cut off or not well-formed XML (line ${verdict.err.line})`);
  const children = parseElements(text, { removeNSPrefix: true });
  return { name: '', attributes: {}, children, text: '' };
}

/** The outermost elements with this tag, at any depth. */
export const findAll = (parent: Element | undefined, tag: string): Element[] =>
  parent?.children.flatMap((child) => (child.name === tag ? child : findAll(child, tag))) ?? [];

/** Nothing for an element that holds only other elements. */
export const ownText = (element: Element | undefined) =>
  element?.children.length ? element.text || undefined : element?.text;

export const textOf = (parent: Element, tag: string) => ownText(findAll(parent, tag)[0]);

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const quoted = (text: string): string => `"${text.replace(/[&<>"]/g, (sign) => ESCAPES[sign] ?? sign)}"`;
