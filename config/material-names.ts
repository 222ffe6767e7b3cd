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
