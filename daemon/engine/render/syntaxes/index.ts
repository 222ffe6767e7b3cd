import type { Entry } from '../../../../config/entries.ts';
import type { Syntax } from '../../../../config/syntax-names.ts';
import type { Theme } from '../../theme.ts';
import type { TemplateHost, TemplateSource } from '../template.ts';
import { jinja } from './jinja.ts';
import { matey } from './matey.ts';
import { matugen } from './matugen/index.ts';
import { pywal } from './pywal.ts';
import { wallust } from './wallust.ts';
import { wallustPywal } from './wallust-pywal.ts';

export type Delimiters = Pick<Entry, 'expr_prefix' | 'expr_postfix' | 'block_prefix' | 'block_postfix'>;

export type Template = (theme: Theme, host: TemplateHost) => string;
export type Compiler = (source: TemplateSource, delimiters: Delimiters) => Template;

export const COMPILERS: Record<Syntax, Compiler> = {
  jinja,
  wallust,
  'wallust-pywal': wallustPywal,
  pywal,
  matugen,
  matey,
};
