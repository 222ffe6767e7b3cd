import { materialView } from '../../material/index.ts';
import { namedColors } from '../../scheme/scheme.ts';
import type { Theme } from '../../theme.ts';
import { colorFilters } from '../color-filters.ts';
import { compileJinja } from '../jinja/index.ts';
import type { Compiler } from './index.ts';

export const jinja: Compiler = (source) => {
  const render = compileJinja(source);
  return (theme, host) => {
    const filters = colorFilters({ alpha: theme.settings.alpha, upperCase: false });
    return render(variables(theme), host, { filters, unknown: 'error' });
  };
};

function variables({ scheme, settings, wallpaper, material }: Theme): Record<string, unknown> {
  return {
    get material() {
      return materialView(material(), scheme.mode);
    },
    ...namedColors(scheme),
    colors: [...scheme.colors, scheme.background, scheme.foreground, scheme.cursor],
    wallpaper,
    mode: scheme.mode,
    palette: settings.palette,
    backend: settings.backend,
    colorspace: settings.color_space ?? 'lch',
    alpha: settings.alpha,
    alpha_dec: (settings.alpha / 100).toFixed(2),
  };
}
