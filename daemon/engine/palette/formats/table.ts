import type { Format } from '../format.ts';
import { gimp } from './gimp.ts';
import { kde } from './kde.ts';
import { plasma } from './plasma.ts';

/** In the order of detection. The first with an extension is the one that the extension writes. */
export const FORMATS: Format[] = [
  riff,
  gimp,
  kde,
  jasc,
  homesite,
  skencil,
  sk1,
  ase,
  gpick,
  png,
  adobeBook,
  bcf,
  acf,
  starOffice,
  scribus,
  acbl,
  autocadBook,
  quark,
  sketch,
  // These have no signature.
  wavefront,
  plasma,
  paintNet,
  colorTable,
  starcraft,
  starcraftTerrain,
  aco,
  colorSchemer,
  css,
];
