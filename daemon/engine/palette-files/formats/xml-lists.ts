// XML with an element for each colour.

import type { Element } from '../../../../config/formats/xml.ts';
import type { Hex } from '../../color/hex.ts';
import type { Format } from '../format.ts';
import { joinLines, numbers } from '../lines.ts';
import { decimals, fromHexText, fromModel } from '../models.ts';
import { fromFractions, WHOLE_TOPS } from '../scales.ts';
import { DECLARATION, findAll, ownText, parseDocument, quoted, rootTag, textOf } from '../xml.ts';

export const starOffice: Format = {
  name: 'soc',
  label: 'a LibreOffice colour table',
  holds: ['names'],
  matches: ({ text }) => rootTag(text) === 'color-table',
  read: ({ text }) => ({
    colors: findAll(parseDocument(text), 'color').map(({ attributes: { color, name } }) => {
      const hex = fromHexText(color);
      return { hex, name: name === hex ? undefined : name };
    }),
  }),
  write: ({ colors }) =>
    joinLines([
      DECLARATION,
      '<office:color-table xmlns:office="http://openoffice.org/2000/office" xmlns:draw="http://openoffice.org/2000/drawing">',
      // LibreOffice keys its colours by name.
      ...colors.map(({ hex, name = hex }) => `  <draw:color draw:name=${quoted(name)} draw:color="${hex}"/>`),
      '</office:color-table>',
    ]),
};

export const acbl: Format = {
  name: 'acbl',
  label: 'a legacy Adobe colour book',
  holds: ['names'],
  matches: ({ text }) => rootTag(text) === 'AdobeSwatchbook',
  read({ text, warn }) {
    const book = parseDocument(text);
    const [affixes] = findAll(book, 'PrefixPostfixPair');
    const [prefix, suffix] = ['Prefix', 'Postfix'].map((key) => affixes?.attributes[key]?.slice(0, 100));
    const model = findAll(book, 'Format')[0]?.attributes.ColorSpace ?? '';
    const colors = findAll(book, 'Sp').map((swatch) => ({
      hex: fromFractions(model, numbers(textOf(swatch, 'C')), warn),
      name: [prefix, swatch.attributes.N, suffix].filter(Boolean).join(' '),
    }));
    return { colors };
  },
  write: ({ colors }) =>
    joinLines([
      DECLARATION,
      '<AdobeSwatchbook Version="1" BookID="3002">',
      '  <PrefixPostfixPairs><PrefixPostfixPair Prefix="" Postfix=""/></PrefixPostfixPairs>',
      '  <Formats><Format ColorSpace="RGB" Encoding="Float" Channels="3" ID="0"/></Formats>',
      '  <Swatches>',
      ...colors.map(({ hex, name = '' }) => `    <Sp N=${quoted(name)}><C>${decimals(hex).join(' ')}</C></Sp>`),
      '  </Swatches>',
      '</AdobeSwatchbook>',
    ]),
};

export const autocadBook: Format = {
  name: 'autocad',
  label: 'an AutoCAD colour book',
  extensions: ['acb'],
  matches: ({ text }) => rootTag(text) === 'colorBook',
  read({ text }) {
    const book = parseDocument(text);
    if (findAll(book, 'RGB8Encrypt').length) throw new Error('is an encrypted colour book');
    const colors = findAll(book, 'colorEntry').map((entry) => {
      const values = ['red', 'green', 'blue'].map((tag) => Number(textOf(entry, tag)));
      return { hex: fromModel('rgb', values, 255), name: textOf(entry, 'colorName') };
    });
    return { name: textOf(book, 'bookName'), colors };
  },
};

export const quark: Format = {
  name: 'qcl',
  label: 'a QuarkXPress colour library',
  matches: ({ text }) => rootTag(text) === 'cgats17',
  read({ text }) {
    const library = parseDocument(text);
    const places = new Map(
      findAll(library, 'field_info').map((field) => [field.attributes.name, Number(field.attributes.pos) - 1]),
    );
    const model = ['RGB', 'LAB', 'CMYK'].find((name) => [...name].every((letter) => places.has(`${name}_${letter}`)));
    if (!model) throw new Error('has no RGB, Lab or CMYK values');
    const colors = findAll(library, 'tr').map((row) => {
      const cell = (field: string) => ownText(row.children[places.get(field) ?? -1]);
      return { hex: fromLetters(model, (letter) => cell(`${model}_${letter}`)), name: cell('SAMPLE_ID') };
    });
    return { name: textOf(library, 'file_descriptor'), colors };
  },
};

export const scribus: Format = {
  name: 'scribus',
  label: 'a Scribus palette',
  extensions: ['xml'],
  matches: ({ text }) => rootTag(text) === 'SCRIBUSCOLORS',
  read({ text }) {
    const [root] = findAll(parseDocument(text), 'SCRIBUSCOLORS');
    const colors = findAll(root, 'COLOR').map((color) => ({ hex: scribusColor(color), name: color.attributes.NAME }));
    return { name: root?.attributes.Name, colors };
  },
};

function scribusColor({ attributes }: Element): Hex {
  const { CMYK: inks, SPACE: model, RGB: hex } = attributes;
  if (inks) return fromModel('cmyk', [...Buffer.from(inks.slice(1), 'hex')], 255);
  return model ? fromLetters(model, (letter) => attributes[letter]) : fromHexText(hex);
}

/** A colour that has a whole number under each letter of its model's name. */
function fromLetters(model: string, valueAt: (letter: string) => string | undefined): Hex {
  const values = [...model.toUpperCase()].map((letter) => Number(valueAt(letter)));
  return fromModel(model.toLowerCase(), values, WHOLE_TOPS.get(model.toLowerCase()));
}
