import { xml } from '../libraries.ts';
import { LIMITS, TOO_DEEP } from '../limits.ts';

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

type Parsed = Record<string, unknown>;

/** The elements at the top, of which a sound document has one. */
export function parseElements(text: string, { removeNSPrefix = false } = {}): Element[] {
  const { XMLParser } = xml();
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    htmlEntities: true,
    maxNestedTags: LIMITS.nesting,
    removeNSPrefix,
  });
  try {
    return elements(parser.parse(text));
  } catch (error) {
    throw new Error(String(error).includes('nested tags') ? `is ${TOO_DEEP}` : 'is cut off or not valid XML');
  }
}

/** The root element. */
export function parseXml(text: string): Element {
  const [root] = parseElements(text);
  if (!root) throw new Error('is not XML');
  return root;
}

export const child = (parent: Element | undefined, name: string): Element | undefined =>
  parent?.children.find((element) => element.name === name);

function elements(nodes: Parsed[]): Element[] {
  return nodes.flatMap(({ ':@': attributes = {}, ...node }) =>
    Object.entries(node).flatMap(([name, inside]) => {
      if (!Array.isArray(inside)) return [];
      const text = inside.map((part: Parsed) => part['#text'] ?? '').join('');
      return { name, attributes: attributes as Element['attributes'], children: elements(inside), text };
    }),
  );
}
