import { dirname, join, resolve } from 'node:path';
import { isFolder, readText } from '../../../config/files/read-file.ts';
import { LIMITS, megabytes } from '../../../config/limits.ts';
import { TingeError } from '../../../config/messages/errors.ts';
import { paths } from '../../../config/paths.ts';
import { BLACK, isDark, WHITE } from '../color/contrast.ts';
import { DEFAULT_COLOR, DEFAULT_PAGE } from './default-page.ts';
import { type Figures, spelled } from './figures.ts';

const PAGES_FOLDER = join(dirname(paths.config), 'pages');

const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** In one pass, so that a value which looks like a placeholder stays as it is. */
const fill = (template: string, values: Record<string, string | number>): string =>
  template.replace(/\[([a-z]+)\]/g, (whole, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : whole));

export function pageOf(colors: Figures[], title: string, templateName: string | undefined): string {
  const { page, color } = readTemplate(templateName);
  if (colors.length * color.length > LIMITS.outputBytes) {
    throw new TingeError(
      `${title}: a page of ${colors.length} colours would be over ${megabytes(LIMITS.outputBytes)}; -s prints a table`,
    );
  }
  const items = colors.map((figures) => {
    const [fgcol, bgcol] = isDark(figures.hex) ? [WHITE, BLACK] : [BLACK, WHITE];
    const string = escaped(figures.string);
    return fill(color, { ...spelled(figures), string, fgcol: fgcol.toUpperCase(), bgcol: bgcol.toUpperCase() });
  });
  return fill(page, { title: escaped(title), count: colors.length, list: items.join('') });
}

function readTemplate(name = 'default'): { page: string; color: string } {
  const folder = [resolve(PAGES_FOLDER, name), ...(name === 'default' ? [] : [resolve(name)])].find(isFolder);
  if (!folder && name === 'default') return { page: DEFAULT_PAGE, color: DEFAULT_COLOR };
  if (!folder) throw new TingeError(`${name}: is no folder with page.html and color.html, here or in ${PAGES_FOLDER}`);
  const read = (file: string) => readText(join(folder, file), LIMITS.templateBytes);
  return { page: read('page.html'), color: read('color.html') };
}
