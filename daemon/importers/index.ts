import { matey } from './matey.ts';
import { matugen } from './matugen.ts';
import { noctalia } from './noctalia.ts';
import { pywal } from './pywal.ts';
import { wallust } from './wallust.ts';

export const IMPORTERS = { wallust, pywal, matugen, matey, noctalia };

export type Tool = keyof typeof IMPORTERS;
