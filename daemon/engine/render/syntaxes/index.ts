import type { Syntax } from '../../../../config/schema.ts';
import type { Theme } from '../../theme.ts';
import type { TemplateHost, TemplateSource } from '../template.ts';
import { jinja } from './jinja.ts';

export type Template = (theme: Theme, host: TemplateHost) => string;
export type Compiler = (source: TemplateSource) => Template;

export const COMPILERS: Record<Syntax, Compiler> = { jinja };
