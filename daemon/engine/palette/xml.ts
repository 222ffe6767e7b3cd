import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { decoded } from './format.ts';

/** An element's attributes as `@name`, its text as `#text`, and its children by their tags. */
export type Element = Record<string, unknown>;

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** The first tag without its namespace, even in a file that is cut off. */
export function rootTag(text: string): string | undefined {
  const head = text.slice(0, 65536).replace(/<!--.*?(?:-->|$)/gs, '');
  return /^\s*</.test(head) ? /<(?:[\w-]+:)?([\w.-]+)/.exec(head)?.[1] : undefined;
}

export function parseDocument(text: string): Element {
  if (text.includes('<!ENTITY')) throw new Error('defines XML entities, which a palette has no use for');
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw new Error(`is cut off or not well-formed XML (line ${verdict.err.line})`);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    removeNSPrefix: true,
    parseTagValue: false,
    alwaysCreateTextNode: true,
    htmlEntities: true,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  return decoded('XML', () => parser.parse(text));
}

/** The outermost elements with this tag, at any depth. */
export function findAll(parent: Element | undefined, tag: string): Element[] {
  return Object.entries(parent ?? {}).flatMap(([key, children]) => {
    if (!Array.isArray(children)) return [];
    return key === tag ? children : children.flatMap((child) => findAll(child, tag));
  });
}

const stringAt = (element: Element | undefined, key: string) => {
  const value = element?.[key];
  return typeof value === 'string' ? value : undefined;
};

export const attribute = (element: Element | undefined, name: string) => stringAt(element, `@${name}`);

export const ownText = (element: Element | undefined) => stringAt(element, '#text');

export const textOf = (parent: Element, tag: string) => ownText(findAll(parent, tag)[0]);

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const quoted = (text: string): string => `"${text.replace(/[&<>"]/g, (sign) => ESCAPES[sign] ?? sign)}"`;
