import { expect, test } from 'vitest';
import { outsideLink } from '../../../../daemon/engine/image/formats/svg-links.ts';

test.each([
  ['<image width="9"\n xlink:href = "w.jpg"/>', 'w.jpg'],
  [`<svg:use id="a>b" href='other.svg#a'/>`, 'other.svg#a'],
  ['<feImage href="https://example.org/a.png"/>', 'https://example.org/a.png'],
  ['<xi:include href="part.svg"/>', 'part.svg'],
  ['<linearGradient href="other.svg#a"/>', 'other.svg#a'],
  ['<rect fill="url(other.svg#a)"/>', 'other.svg#a'],
  [`<rect style="stroke: url(#a); mask: url( 'm.svg#a' )"/>`, 'm.svg#a'],
  ['<style>@import "a.css";</style>', 'a.css'],
  ['<style><![CDATA[ a > b { fill: url(p.svg#a) } ]]></style>', 'p.svg#a'],
  ['<?xml-stylesheet href="a.css"?>', 'a.css'],
])('finds the link in %s', (svg, link) => expect(outsideLink(svg)).toBe(link));

test.each([
  '<image href="\n DATA:image/png;base64,AAAA" sodipodi:absref="/w.jpg"/><image href=""/>',
  '<use href="#a" fill="url(#b)" style="fill:url(&quot;#c&quot;)"/>',
  '<a href="https://example.org"><text>fill:url(a.svg) href="b"</text></a>',
  '<svg xmlns="http://www.w3.org/2000/svg"><cc:license rdf:resource="https://example.org"/></svg>',
  '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">',
  '<!-- <image href="w.jpg"/> --><desc><![CDATA[<image href="w.jpg"/>]]></desc>',
  '<style>/* @import "a.css"; */ @font-face { src: url(a.woff) }</style>',
])('finds none in %s', (svg) => expect(outsideLink(svg)).toBeUndefined());

test.each(['<!--', '<![CDATA[', '<a', ' ', ' a="', ' a=""', '/*', 'fill:url(#', '@import #'])(
  'is quick on a megabyte of %j',
  (unit) => {
    const start = performance.now();
    outsideLink(`<style ${unit.repeat(1e6 / unit.length)}`);
    expect(performance.now() - start).toBeLessThan(3000);
  },
);
