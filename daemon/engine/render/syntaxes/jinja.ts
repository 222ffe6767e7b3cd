import type { Hex } from '../../color/hex.ts';
import { once, oncePer } from '../../lazy.ts';
import { materialView } from '../../material/index.ts';
import { interfaceRoles } from '../../scheme/interface-roles.ts';
import { namedColors } from '../../scheme/scheme.ts';
import { converterFilters } from '../../text/filters.ts';
import type { Theme } from '../../theme.ts';
import { colorFilters } from '../color-filters.ts';
import { compileJinja } from '../jinja/index.ts';
import type { TemplateHost } from '../template.ts';
import type { Compiler } from './index.ts';

const rolesOf = oncePer(interfaceRoles);
const variablesOf = oncePer((theme: Theme) => themeVariables(theme));

export const jinja: Compiler = (source) => {
  const render = compileJinja(source);
  return (theme, host) => {
    const variables = {
      app_version: null,
      ...host.variables?.(),
      ...variablesOf(theme),
      get ui() {
        return rolesOf(theme.scheme);
      },
      get material() {
        return materialView(theme.material(), theme.scheme.mode);
      },
    };
    const filters = filtersFor(theme, host, false);
    return render(variables, host, { filters, unknown: 'error' });
  };
};

const builtInFilters = once(() => converterFilters());

/** wallust's filters win over a converter of the same name, such as `rgb`. */
export function filtersFor({ settings }: Theme, host: TemplateHost, upperCase: boolean) {
  return { ...(host.filters ?? builtInFilters()), ...colorFilters({ alpha: settings.alpha, upperCase }) };
}

/** The names that tinge shares with wallust. `spell` gives a colour its letter case. */
export function themeVariables({ scheme, settings, wallpaper }: Theme, spell = (color: Hex) => color) {
  return {
    ...Object.fromEntries(Object.entries(namedColors(scheme)).map(([name, color]) => [name, spell(color)])),
    colors: [...scheme.colors, scheme.background, scheme.foreground, scheme.cursor].map(spell),
    wallpaper,
    mode: scheme.mode,
    palette: settings.palette,
    backend: settings.backend,
    colorspace: settings.color_space ?? 'lch',
    alpha: settings.alpha,
    alpha_dec: (settings.alpha / 100).toFixed(2),
  };
}
