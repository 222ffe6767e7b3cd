export const MATERIAL_TYPES = [
  'tonal-spot',
  'content',
  'expressive',
  'fidelity',
  'fruit-salad',
  'monochrome',
  'neutral',
  'rainbow',
  'vibrant',
] as const;

export type MaterialType = (typeof MATERIAL_TYPES)[number];

/** As matugen spells them. */
export const MATERIAL_TYPE_ALIASES = Object.fromEntries(MATERIAL_TYPES.map((type) => [`scheme-${type}`, type]));
