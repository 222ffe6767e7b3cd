const COLORS = /^([\w.]+)(\s+#[\da-f]{6}([\da-f]{2})?)+$/i;

/** The commands that give a running sway the colours of these lines of its config. `bars` has its bars' ids, in order. */
export function colorCommands(lines: string[], bars: string[]): string[] {
  const variables = new Map<string, string>();
  let [bar, isInColors] = [-1, false];
  return lines.flatMap((written) => {
    const filled = (text: string) =>
      text
        .replace(/\$[\w-]+/g, (name) => variables.get(name) ?? name)
        .replace(/["']/g, '')
        .trim();
    const [, name, value = ''] = written.match(/^\s*set\s+(\$\S+)(.*)/) ?? [];
    if (name) variables.set(name, filled(value));
    const line = filled(written).replace(/\s+/g, ' ');
    if (/^bar( \S+)? ?\{?$/.test(line)) bar++;
    isInColors = /^colors ?\{?$/.test(line) || (isInColors && line !== '}');
    if (!COLORS.test(line)) return [];
    if (isInColors) return bars[bar] ? `bar ${bars[bar]} colors ${line}` : [];
    return line.startsWith('client.') ? line : [];
  });
}
