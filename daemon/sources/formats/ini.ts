import type { Records } from '../setter.ts';

type Setting = { value: string; at: number };
export type Section = Map<string, string>;

/** Sections by name. Unlike npm's `ini`, it leaves `#`, `;` and quotes in a value, as GLib, KDE and Python do. */
export function parseIni(text: string): Map<string, Section> {
  const sections = new Map<string, Section>();
  let section: Section = new Map();
  let above: { key: string; indent: number } | undefined;
  for (const raw of text.split('\n')) {
    const line = raw.trim();
    const indent = raw.length - raw.trimStart().length;
    if (!line || /^[#;]/.test(line)) continue;
    if (above && indent > above.indent) {
      section.set(above.key, `${section.get(above.key)}\n${line}`);
    } else if (line.startsWith('[') && line.endsWith(']')) {
      section = sections.get(line.slice(1, -1)) ?? new Map();
      sections.set(line.slice(1, -1), section);
      above = undefined;
    } else if (line.includes('=')) {
      const [key, value] = splitOnce(line, '=');
      // KDE marks keys, as in `Image[$e]`.
      above = { key: key.replace(/\[\$[a-z]{1,3}\]$/, ''), indent };
      section.set(above.key, value);
    }
  }
  return sections;
}

/** One key of a file, with the file's date. An empty value counts as none. */
export const iniValue = (records: Records, path: string, group: string, key: string): Setting | undefined =>
  records.text(path, (text, { at }) => {
    const value = parseIni(text).get(group)?.get(key);
    return value ? { value, at } : undefined;
  });

export function splitOnce(text: string, mark: string): [string, string] {
  const at = text.indexOf(mark);
  return at < 0 ? [text.trim(), ''] : [text.slice(0, at).trim(), text.slice(at + mark.length).trim()];
}
