// What each stretch of a config is the value of. One loose reading serves every format, and none is an error.

/** It holds from `at` until the next one. */
export interface Place {
  at: number;
  key: string;
  within: string;
  /** Nothing here is a value. */
  isSelector?: boolean;
}

const LONGEST = 200;
const inside = (outer: string, inner: string) => `${outer} ${inner}`.trim().slice(-LONGEST);
const tidy = (name: string) => name.trim().slice(-LONGEST).replace(/\s+/g, ' ').toLowerCase();

const STATEMENT = /((?:#\{[^{}]{0,80}\}|[^{};])*)([{};]?)/g;
const PROPERTY = /^\s*(?:@define-color\s+([\w-]+)|(?:--|[$@])?([\w-]+)\s*:)/;

export function placesInStyleSheet(code: string): Place[] {
  const places: Place[] = [];
  const selectors: string[] = [];
  for (const { 1: statement = '', 2: end, index } of code.matchAll(STATEMENT)) {
    const within = selectors.at(-1) ?? '';
    if (end === '{') {
      places.push({ at: index, key: '', within, isSelector: true });
      selectors.push(inside(within, tidy(statement)));
      continue;
    }
    const [head = '', defined, property = defined ?? ''] = PROPERTY.exec(statement) ?? [];
    if (head) places.push({ at: index, key: '', within, isSelector: true });
    places.push({ at: index + head.length, key: tidy(property), within });
    if (end === '}') selectors.pop();
  }
  return places;
}

const TOKEN = new RegExp(
  [
    String.raw`^\ufeff?\[\[?(?<section>[a-z][^\]\n,=]{0,80})\]\]?[ \t]*$`,
    String.raw`(?<=^[ \t]{0,40})(?<table>client\.\w+|\w{1,20}_workspace|binding_mode)(?<columns>(?:[ \t]+[#$][\w-]+){2,5})`,
    String.raw`(?<quote>["'])(?<quoted>[^"'\n]{1,80})\k<quote>\]?[ \t]{0,80}[:=]`,
    // An escape sequence opens nothing, and a colour names nothing.
    String.raw`(?:\\(?:e|033|x1b|u001b)|\x1b)\[|\\.|#(?!define)\w+|(?:0x)?[\da-f]{6,8}\b|(?:rgba?|argb):(?=\w)`,
    // Nor does the bracket of `theme[main_bg]=`.
    String.raw`(?<index>\[)(?=[^\][\n]{1,80}\][ \t]{0,80}=)`,
    String.raw`(?<word>\w[\w.*-]*)(?<assigns>\]?[ \t]{0,80}[:=])?`,
    String.raw`\n(?<indent>[ \t]*(?:- )?)(?=(?<content>\S)?)`,
    String.raw`[;"'(){}[\]]`,
  ].join('|'),
  'gim',
);

/** The columns of sway and i3. A bar's workspaces have the first three. */
const COLUMNS = ['border', 'background', 'text', 'indicator', 'child_border'];
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'" };

/** A key that others stand in: until its bracket or quote closes or, in YAML, until a line is indented no deeper. */
interface Parent {
  key: string;
  within: string;
  isAssigned: boolean;
  closer?: string;
  indent?: number;
}

const TOP: Parent = { key: '', within: '', isAssigned: false };

export function placesInConfig(code: string): Place[] {
  const places: Place[] = [];
  let parents: Parent[] = [];
  let [section, current, indent] = [TOP, TOP, 0];
  /** How many parents there were where the open string began. */
  let string: number | undefined;
  /** The last bare word, as the group in Vim's `hi Normal guifg=`. */
  let subject = '';
  const parent = () => parents.at(-1) ?? section;
  const child = (key: string, isAssigned: boolean, of = ''): Parent => ({
    key: tidy(key),
    within: inside(inside(parent().within, parent().key), of),
    isAssigned,
  });
  const closeTo = (depth: number) => {
    current = parents.splice(depth)[0] ?? current;
    if (depth <= (string ?? -1)) string = undefined;
  };

  for (const { 0: token, index, groups = {} } of code.matchAll(TOKEN)) {
    const { word, quoted, table, columns = '' } = groups;
    const at = index + token.length;
    if (groups.section) {
      parents = [];
      current = section = { ...TOP, within: tidy(groups.section) };
    } else if (table) {
      for (const [column, { index: offset }] of [...columns.matchAll(/\S+/g)].entries())
        places.push({ ...child(`${table} ${COLUMNS[column]}`, true), at: at - columns.length + offset });
    } else if (quoted || (word && groups.assigns)) {
      current = child(quoted ?? word ?? '', true, string === undefined ? subject : '');
    } else if (word) {
      // With no `=`, the last word before a value names it: `set -g status-bg`, `#define accent`.
      if (current.isAssigned || string !== undefined || /^\d/.test(word)) continue;
      current = child(word, false);
      subject = /^(set|let|local|const|export|var)$/.test(current.key) ? '' : current.key;
    } else if (groups.indent !== undefined) {
      if (string !== undefined) closeTo(string);
      const isOpen = /:\s*$/.test(code.slice(places.at(-1)?.at ? (places.at(-1)?.at ?? 0) - 1 : 0, index).slice(0, 80));
      if (isOpen && current.isAssigned) parents.push({ ...current, closer: undefined, indent });
      if (groups.content) indent = groups.indent.length;
      while (groups.content && (parent().indent ?? -1) >= indent) parents.pop();
      [current, subject] = [{ ...parent(), isAssigned: false }, ''];
    } else if (token === ';') {
      if (string !== undefined) continue;
      [current, subject] = [{ ...parent(), isAssigned: false }, ''];
    } else if (string !== undefined && token === parents[string]?.closer) {
      closeTo(string);
    } else if (token === parent().closer) {
      closeTo(parents.length - 1);
    } else if (Object.hasOwn(CLOSERS, token) && !groups.index) {
      if (CLOSERS[token] === token) {
        if (string !== undefined) continue;
        string = parents.length;
      } else subject = '';
      parents.push({ ...current, closer: CLOSERS[token], indent: undefined });
    } else continue;
    places.push({ at, key: current.key, within: current.within });
  }
  return places;
}
