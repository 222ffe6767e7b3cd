// Adobe's binary swatch files.
import { type Hex, toRgb } from '../../color/hex.ts';
import { type Cursor, cursor, floatBe, join, u16be, u32be, wideText } from '../binary.ts';
import { type Format, type Swatch, startsWith } from '../format.ts';
import { channelCount, fractions, fromBytes, fromModel } from '../models.ts';
import { fromFractions } from '../scales.ts';

/** A full channel is no ink. */
const inks = (paper: number[], top: number) => paper.map((value) => 1 - value / top);

const SWATCH_SPACES: Record<number, (words: number[]) => Hex> = {
  0: (words) => fromModel('rgb', words.slice(0, 3), 0xffff),
  1: (words) => fromModel('hsv', words.slice(0, 3), 0xffff),
  2: (words) => fromModel('cmyk', inks(words, 0xffff)),
  7: (words) => fromModel('lab', [...Int16Array.from(words.slice(0, 3))], 100),
  // Grey and wide CMYK count ink.
  8: ([ink = 0]) => fromModel('gray', [1 - ink / 10000]),
  9: (words) => fromModel('cmyk', words, 10000),
};

export const aco: Format = {
  name: 'aco',
  label: 'a Photoshop swatch file',
  holds: ['names'],
  maxColors: 0xffff,
  matches: ({ bytes }) =>
    bytes.length >= 6 &&
    [1, 2].includes(bytes.readUInt16BE()) &&
    bytes.readUInt16BE(2) > 0 &&
    bytes.readUInt16BE(4) <= 10,
  read({ bytes }) {
    const file = cursor(bytes, 'BE');
    const colors = readSection(file);
    // A second section repeats the colours with their names.
    return { colors: bytes[1] === 1 && file.left() ? readSection(file, 2) : colors };
  },
  write({ colors }) {
    const record = ({ hex }: Swatch) => u16be(0, ...toRgb(hex).map((channel) => channel * 257), 0);
    const named = colors.map(({ hex, name = '' }) => join(record({ hex }), u32be(name.length + 1), wideText(name)));
    return join(u16be(1, colors.length), colors.map(record), u16be(2, colors.length), named);
  },
};

function readSection(file: Cursor, expected?: number): Swatch[] {
  const version = file.u16();
  if (expected && version !== expected) throw new Error('is not a Photoshop swatch file');
  return file.repeat(file.u16(), 10, () => {
    const space = file.u16();
    const hex = SWATCH_SPACES[space]?.(file.repeat(4, 2, file.u16));
    if (!hex) throw new Error(`has a colour in the undocumented colour space ${space}`);
    return { hex, name: version === 2 ? file.wideText(file.u32()) : undefined };
  });
}

const COLOR = 1;
const GROUP_START = 0xc001;
const GROUP_END = 0xc002;
const PROCESS_COLOR = 2;

export const ase: Format = {
  name: 'ase',
  label: 'an Adobe swatch exchange file',
  holds: ['title', 'names'],
  matches: ({ bytes }) => startsWith(bytes, 'ASEF\0'),
  read({ bytes, warn }) {
    const file = cursor(bytes, 'BE', 8);
    const blocks = file.repeat(file.u32(), 6, () => ({ type: file.u16(), body: file.take(file.u32()) }));
    const bodies = (wanted: number) =>
      blocks.filter(({ type }) => type === wanted).map(({ body }) => cursor(body, 'BE'));
    const [group, other] = bodies(GROUP_START);
    const title = group?.left() && !other ? group.wideText(group.u16()) : undefined;
    const colors = bodies(COLOR).map((body) => {
      const name = body.wideText(body.u16());
      const model = body.take(4).toString('latin1').trim().toLowerCase();
      const [first = 0, ...others] = body.repeat(channelCount(model), 4, body.float);
      return { hex: fromFractions(model, [model === 'lab' ? first * 100 : first, ...others], warn), name };
    });
    return { name: title, colors };
  },
  write({ name, colors }) {
    const block = (type: number, body: Buffer) => join(u16be(type), u32be(body.length), body);
    const label = (text = '') => join(u16be(text.length + 1), wideText(text));
    const entries = colors.map((color) =>
      block(COLOR, join(label(color.name), 'RGB ', floatBe(...fractions(color.hex)), u16be(PROCESS_COLOR))),
    );
    const blocks = name ? [block(GROUP_START, label(name)), ...entries, block(GROUP_END, join())] : entries;
    return join('ASEF', u16be(1, 0), u32be(blocks.length), blocks);
  },
};

const BOOK_SPACES: Record<number, (file: Cursor) => Hex> = {
  0: (file) => fromBytes(file.take(3)),
  2: (file) => fromModel('cmyk', inks([...file.take(4)], 255)),
  7: (file) => fromModel('lab', [file.u8() / 2.55, file.u8() - 128, file.u8() - 128]),
};

export const adobeBook: Format = {
  name: 'acb',
  label: 'an Adobe colour book',
  matches: ({ bytes }) => startsWith(bytes, '8BCB\0'),
  read({ bytes }) {
    const file = cursor(bytes, 'BE', 8);
    // A string may start with its key for translation.
    const string = () =>
      file
        .wideText(file.u32())
        .replace(/^\$\$\$[^=]*=/, '')
        .replaceAll('^R', '®')
        .slice(0, 255);
    const [title, prefix, suffix] = file.repeat(4, 4, string);
    const [count = 0, , , space = 0] = file.repeat(4, 2, file.u16);
    const readColor = BOOK_SPACES[space];
    if (!readColor) throw new Error(`uses the undocumented colour space ${space}`);
    const entries = file.repeat(count, 13, () => {
      const name = string();
      file.take(6);
      return { hex: readColor(file), name: name && `${prefix}${name}${suffix}` };
    });
    // Nameless entries fill up a page.
    return { name: title, colors: entries.filter(({ name }) => name) };
  },
};
