import type { Theme } from '../../theme.ts';
import { colorFilters } from '../color-filters.ts';
import { compileJinja } from '../jinja/index.ts';
import { withPoint } from './decimal.ts';
import type { Compiler } from './index.ts';
import { themeVariables } from './jinja.ts';

const MARKUP_FILE = /\.(html?|xml)(\.j2|\.jinja2?)?$/;

export const wallust: Compiler = (source) => {
  const render = compileJinja(source);
  const escapeHtml = MARKUP_FILE.test(source.path);
  return (theme, host) => {
    const filters = colorFilters({ alpha: theme.settings.alpha, upperCase: true });
    return render(wallustVariables(theme), host, { filters, unknown: 'warn', escapeHtml });
  };
};

export function wallustVariables(theme: Theme) {
  const { palette, alpha } = theme.settings;
  return {
    ...themeVariables(theme, (color) => color.toUpperCase()),
    // wallust's templates tell light from dark by the palette's name, which tinge's own names do not show.
    palette: palette === 'adaptive' || palette === 'faithful' ? theme.scheme.mode : palette,
    alpha_dec: withPoint(alpha / 100),
  };
}
