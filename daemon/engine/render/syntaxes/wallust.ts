import type { Theme } from '../../theme.ts';
import { compileJinja } from '../jinja/index.ts';
import { ownEntry } from '../jinja/runtime/host-data.ts';
import type { TemplateSource } from '../template.ts';
import { withPoint } from './decimal.ts';
import type { Compiler } from './index.ts';
import { filtersFor, themeVariables } from './jinja.ts';
import { alphaByte, MODIFIERS } from './wallust-modifiers.ts';

const MARKUP_FILE = /\.(html?|xml)(\.j2|\.jinja2?)?$/;
const OLD_ESCAPE = /\{\{(\{\{|\}\})\}\}/g;

export const wallust: Compiler = (source) => {
  const render = compileEitherVersion(source);
  const escapeHtml = MARKUP_FILE.test(source.path);
  return (theme, host) => {
    const filters = filtersFor(theme, host, true);
    const colorProperty = (color: string, name: string) => ownEntry(MODIFIERS, name)?.(color, theme.settings.alpha);
    return render(wallustVariables(theme), host, { filters, colorProperty, unknown: 'warn', escapeHtml });
  };
};

/** wallust 2's escaped braces are an error in Jinja, but for a string or a raw block, where they must stay. */
function compileEitherVersion(source: TemplateSource) {
  try {
    return compileJinja(source);
  } catch (error) {
    const text = source.text.replace(OLD_ESCAPE, '{{"$1"}}');
    if (text === source.text) throw error;
    return compileJinja({ ...source, text });
  }
}

export function wallustVariables(theme: Theme) {
  return {
    ...themeVariables(theme, (color) => color.toUpperCase()),
    palette: paletteName(theme),
    alpha_dec: withPoint(theme.settings.alpha / 100),
    // These two are from wallust 2.
    filter: paletteName(theme),
    alpha_hex: alphaByte(theme.settings.alpha).toUpperCase(),
  };
}

/** wallust's templates tell light from dark by the palette's name, which tinge's own names do not show. */
function paletteName({ settings: { palette }, scheme, written }: Theme): string {
  if (palette !== 'adaptive' && palette !== 'faithful') return palette;
  // For a scheme file, wallust gives its default, however light the colours are.
  return written ? 'dark' : scheme.mode;
}
