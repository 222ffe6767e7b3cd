// Each pattern takes what it passes over or has a bound, so the scan is linear even in a broken file.
const MARKUP = /<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)|<(\/?[^\s<>/]*)([^<]*)/gs;
const ATTRIBUTE = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
const CSS_COMMENT = /\/\*.*?(?:\*\/|$)/gs;
const CSS_LINK =
  /(?:\b(?:fill|stroke|filter|mask|clip-path|marker)[\w-]{0,9}\s{0,40}:\s{0,40}url\(|@import\s{0,40}(?:url\()?)(?:[\s"']|&quot;|&apos;){0,40}([^"');]{0,200})/gi;

/** The elements whose `href` is drawn, unlike that of a hyperlink, a script or a font. */
const DRAWS_HREF =
  /^(image|use|feImage|include|pattern|(linear|radial)Gradient|filter|textPath|tref|\?xml-stylesheet)$/;
/** An entity stands for text in the file too. */
const WITHIN_FILE = /^(#|data:|&|$)/i;

/** The first other file or address that an SVG's drawing needs. */
export function outsideLink(svg: string): string | undefined {
  for (const link of drawnLinks(svg)) if (!WITHIN_FILE.test(link.trim())) return link.trim();
  return undefined;
}

function* drawnLinks(svg: string): Iterable<string> {
  let element = '';
  for (const [, cdata, tag, rest = ''] of svg.matchAll(MARKUP)) {
    if (tag !== undefined) element = tag.startsWith('/') ? '' : withoutPrefix(tag);
    for (const [, name = '', double, single = ''] of rest.matchAll(ATTRIBUTE)) {
      const value = double ?? single;
      if (withoutPrefix(name) === 'href' && DRAWS_HREF.test(element)) yield value;
      else if (!name.includes(':') && value.includes('(')) yield* cssLinks(`${name}:${value}`);
    }
    if (element === 'style') yield* cssLinks(cdata ?? rest);
  }
}

const cssLinks = (css: string) => Array.from(css.replace(CSS_COMMENT, '').matchAll(CSS_LINK), ([, link = '']) => link);

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);
