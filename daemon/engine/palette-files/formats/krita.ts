import { parseColor } from '../../../../config/formats/css-color.ts';
import { child, type Element } from '../../../../config/formats/xml.ts';
import type { Hex } from '../../color/hex.ts';
import type { Format, Swatch, Warn } from '../format.ts';
import { joinLines } from '../lines.ts';
import { decimals, fromModel, fromProfile, inLabUnits } from '../models.ts';
import { parseDocument, quoted } from '../xml.ts';
import { unzipText, zipHas, zipOf } from '../zip.ts';

const USUAL_COLUMNS = 16;

export const krita: Format = {
  name: 'kpl',
  aliases: ['krita'],
  label: 'a Krita palette',
  holds: ['title', 'names', 'columns'],
  matches: ({ bytes }) => zipHas(bytes, 'colorset.xml'),
  read({ bytes, warn }) {
    const [set] = parseDocument(unzipText(bytes, 'colorset.xml')).children;
    const groups = set ? [set, ...set.children.filter(({ name }) => name === 'Group')] : [];
    const entries = groups.flatMap(entriesOf);
    const colors = entries.map((entry) => ({ hex: readColor(entry, warn), name: entry.attributes.name }));
    return { name: set?.attributes.name, columns: Number(set?.attributes.columns), colors };
  },
  write({ name = '', columns = USUAL_COLUMNS, colors }) {
    const entry = ({ hex, name = '' }: Swatch, index: number) => {
      const [red, green, blue] = decimals(hex);
      return [
        ` <ColorSetEntry name=${quoted(name)} id="${index + 1}" spot="false" bitdepth="U8">`,
        `  <sRGB r="${red}" g="${green}" b="${blue}"/>`,
        `  <Position row="${Math.floor(index / columns)}" column="${index % columns}"/>`,
        ' </ColorSetEntry>',
      ];
    };
    const grid = `columns="${columns}" rows="${Math.ceil(colors.length / columns)}"`;
    return zipOf({
      mimetype: 'application/x-krita-palette',
      'colorset.xml': joinLines([
        `<ColorSet version="1.0" name=${quoted(name)} comment="" ${grid}>`,
        ...colors.flatMap(entry),
        '</ColorSet>',
      ]),
      'profiles.xml': '<Profiles/>\n',
    });
  },
};

/** In the order of the grid, which is not that of the file. */
function entriesOf(group: Element): Element[] {
  const at = (entry: Element, axis: string) => Number(child(entry, 'Position')?.attributes[axis]) || 0;
  return group.children
    .filter(({ name }) => name === 'ColorSetEntry')
    .sort((a, b) => at(a, 'row') - at(b, 'row') || at(a, 'column') - at(b, 'column'));
}

function readColor(entry: Element, warn: Warn): Hex {
  const color = entry.children.find(({ name }) => name !== 'Position');
  // Some versions wrote the decimal comma of the user's locale.
  const values = (keys: string) => [...keys].map((key) => Number(color?.attributes[key]?.replace(',', '.')));
  const [model, profile] = [color?.name, color?.attributes.space ?? ''];
  if (model === 'sRGB' || model === 'RGB') return fromProfile(profile, values('rgb'), warn);
  if (model === 'CMYK') return fromModel('cmyk', values('cmyk'));
  if (model === 'Gray') return fromProfile(/g10/.test(profile) ? 'sRGB linear' : '', values('ggg'), warn);
  if (model === 'Lab') return fromModel('lab', isScaled(values('Lab')) ? inLabUnits(values('Lab')) : values('Lab'));
  const hex = model === 'XYZ' && parseColor(`color(xyz-d50 ${values('xyz').join(' ')})`);
  if (!hex) throw new Error('has a damaged colour, or one in an unknown model');
  return hex;
}

/** Older versions scaled each channel to between 0 and 1. */
const isScaled = (lab: number[]) => lab.every((value) => value >= 0 && value <= 1) && lab.slice(1).some(Boolean);
