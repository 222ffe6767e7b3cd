import type { AppCode } from '../../daemon/apps/contract.ts';
import { quoted } from '../../daemon/apps/quoting.ts';
import { obstacle } from '../../daemon/apps/search.ts';
import { ownStyle, wireSheet } from '../../daemon/apps/style-sheets.ts';
import { waybarReloadSignal } from './reload-signal.ts';

const FOLDER = '$XDG_CONFIG_HOME/waybar';
const SHEETS = ['$WAYBAR_CONFIG_DIR/style.css', `${FOLDER}/style.css`, '~/waybar/style.css'];
const MODE_SHEETS = [`${FOLDER}/style-dark.css`, `${FOLDER}/style-light.css`];
const CONFIGS = [`${FOLDER}/config`, `${FOLDER}/config.jsonc`];
const options = ['-s', '--style'];
const defaults = ['/etc/xdg/waybar/style.css', '/usr/local/etc/xdg/waybar/style.css'];
const STYLE = { files: SHEETS, options, defaults };

export default {
  wire: (found) => [
    found
      .configs(SHEETS, { options, usual: SHEETS[1] })
      .flatMap((sheet) =>
        wireSheet(
          found,
          found.line(sheet, `@import ${quoted(found.targetFrom(sheet))};`, { defaults, fresh: false }),
          STYLE,
        ),
      ),
    // Where these exist, waybar reads one of them and not style.css.
    MODE_SHEETS.filter((sheet) => found.existing(sheet).length > 0).flatMap((sheet) =>
      wireSheet(found, found.line(sheet, '@import "tinge.css";'), STYLE),
    ),
    // For the Pango spans in its formats.
    found.design(found.configs(CONFIGS, { options: ['-c', '--config'] }), [
      '/etc/xdg/waybar/config',
      '/etc/xdg/waybar/config.jsonc',
    ]),
  ],
  variables(rendering) {
    const files = [`${FOLDER}/style-${rendering.context.scheme.mode}.css`, ...SHEETS.slice(1)];
    return ownStyle(rendering, { ...STYLE, files });
  },
  diagnose: (found) => [
    !found.find(CONFIGS, /^(?!\s*\/\/).*("reload_style_on_change"\s*:\s*true|"on-sigusr1"\s*:\s*"reload")/) &&
      obstacle(
        found.find(CONFIGS, /^(?!\s*\/\/).*"on-sigusr2"\s*:\s*"(?!reload)/),
        'keeps tinge from reloading the bar',
        'add "reload_style_on_change": true',
      ),
  ],
  signalFor: waybarReloadSignal,
} satisfies AppCode;
