// JSON with an object for each colour.
import { convertHsvToRgb, convertRgbToHsv } from 'culori/fn';
import { parseCssColor } from '../../../../config/formats/css-color.ts';
import { decoded, type Format, type Swatch, type Warn } from '../format.ts';
import { fractions, fromModel, fromProfile } from '../models.ts';
import { fromFractions } from '../scales.ts';
import { unzipText, zipHas, zipOf } from '../zip.ts';

const CONTENT = 'Swatches.json';

const jsonOf = (text: string): unknown => decoded('JSON', () => JSON.parse(text));
const fieldsOf = (value: unknown): Record<string, unknown> => Object(value);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);
const numberOf = (value: unknown) => (typeof value === 'number' ? value : Number.NaN);

export const procreate: Format = {
  name: 'swatches',
  aliases: ['procreate'],
  label: 'a Procreate palette',
  holds: ['title'],
  maxColors: 30,
  matches: ({ bytes }) => zipHas(bytes, CONTENT),
  read({ bytes, warn }) {
    // Older files wrap the palette in a list.
    const { name, swatches, colorProfiles } = fieldsOf([jsonOf(unzipText(bytes, CONTENT))].flat()[0]);
    const listed = listOf(colorProfiles).map(fieldsOf);
    const profiles = new Map(listed.map(({ hash, iccName }) => [hash, textOf(iccName)]));
    // An empty place in the grid is null.
    const entries = listOf(swatches).filter(Boolean).map(fieldsOf);
    const colors = entries.map((entry) => {
      const [h, s, v] = [numberOf(entry.hue) * 360, numberOf(entry.saturation), numberOf(entry.brightness)];
      if (![h, s, v].every(Number.isFinite)) throw new Error('has a damaged colour');
      const { r, g, b } = convertHsvToRgb({ h, s, v });
      return { hex: fromProfile(profiles.get(entry.colorProfile) ?? '', [r, g, b], warn), name: textOf(entry.name) };
    });
    return { name: textOf(name), colors };
  },
  write({ name = '', colors }) {
    const swatches = colors.map(({ hex }) => {
      const [r = 0, g = 0, b = 0] = fractions(hex);
      const { h = 0, s, v } = convertRgbToHsv({ r, g, b });
      return { hue: h / 360, saturation: s, brightness: v, alpha: 1, colorSpace: 0 };
    });
    return zipOf({ [CONTENT]: JSON.stringify([{ name, swatches }]) });
  },
};

export const sketch: Format = {
  name: 'sketchpalette',
  label: 'a Sketch palette',
  holds: ['names', 'alpha'],
  matches: ({ text, extension }) =>
    /^\s*\{/.test(text) && (extension === 'sketchpalette' || /"(?:compatible|plugin)Version"/.test(text)),
  read: ({ text, warn }) => ({ colors: listOf(fieldsOf(jsonOf(text)).colors).map((one) => sketchColor(one, warn)) }),
  write(palette) {
    const colors = palette.colors.map(({ hex, alpha = 1, name }) => {
      const [red, green, blue] = fractions(hex);
      return { name, red, green, blue, alpha };
    });
    return `${JSON.stringify({ compatibleVersion: '1.4', pluginVersion: '1.4', colors, gradients: [], images: [] }, undefined, 2)}\n`;
  },
};

function sketchColor(entry: unknown, warn: Warn): Swatch {
  if (typeof entry === 'string') {
    const color = parseCssColor(entry);
    return { hex: fromModel('rgb', color ? [color.r, color.g, color.b] : []), alpha: color?.alpha };
  }
  const { red, green, blue, alpha, name } = fieldsOf(entry);
  const hex = fromFractions('rgb', [red, green, blue].map(numberOf), warn);
  return { hex, alpha: typeof alpha === 'number' ? alpha : undefined, name: textOf(name) };
}
