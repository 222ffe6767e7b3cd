import type { Entry } from '../../config/entries.ts';
import { Failure } from '../../config/failure.ts';
import type { Config } from '../../config/load.ts';
import type { Filter } from '../engine/render/jinja/index.ts';
import { namedColors } from '../engine/scheme/scheme.ts';
import type { Theme } from '../engine/theme.ts';

/** The parts of the colour toolbox that a config asks for. The rest is never loaded. */
export interface Toolbox {
  /** The filters of the config's converters. */
  filters?: Record<string, Filter>;
  paletteFile?(theme: Theme, format: Entry['palette'], target: string): Buffer;
  errors: string[];
  modules: string[];
}

export async function loadToolbox(config: Config): Promise<Toolbox> {
  const toolbox: Toolbox = { errors: [], modules: [] };
  if (config.converters.length > 0) {
    const { configuredConverters } = await import('../engine/text/configured.ts');
    const { converterFilters } = await import('../engine/text/filters.ts');
    const { list, ...rest } = await configuredConverters(config);
    Object.assign(toolbox, rest, { filters: converterFilters(list) });
  }
  if (config.entries.some(({ palette }) => palette)) {
    const { formatForFile, writePalette } = await import('../engine/palette/index.ts');
    toolbox.paletteFile = ({ scheme }, asked, target) => {
      const format = typeof asked === 'string' ? asked : formatForFile(target);
      if (!format) throw new Failure(`${target}: its extension is no palette format; name one, as in palette = "gpl"`);
      const colors = Object.entries(namedColors(scheme)).map(([name, hex]) => ({ name, hex }));
      return writePalette({ name: 'tinge', columns: 8, colors }, format).bytes;
    };
  }
  return toolbox;
}
