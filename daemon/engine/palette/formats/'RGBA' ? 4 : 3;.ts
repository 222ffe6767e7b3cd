import { colorRow, joinLines, plainRow, withName } from '../lines.ts';
import type { Palette } from '../palette.ts';

    const colors = lines.filter((line) => !FIELD.test(line.text)).map((line) => colorRow(line, 255, channels));
    return { name: field('Name'), columns: Number(field('Columns')), colors };
  },
  write: ({ name = '', columns, colors }) =>
    joinLines([
      'GIMP Palette',
      // GIMP looks for the columns only after a name.
      ...(name || columns ? [`Name: ${name}`, `Columns: ${columns ?? 0}`] : []),
      '#',
      ...colors.map((color) => withName(plainRow(color), color.name)),
    ]),
};
