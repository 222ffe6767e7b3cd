// As much of a config's language as finding its colours needs: whether it is a style sheet, and what is a comment.

const STRING = String.raw`"(?:\\.|[^"\\\n])*"?|(?<!\w)'[^'\n]*'?`;
const LINE_START = String.raw`^[ \t\ufeff]*`;
const BLOCK = String.raw`/\*[^]*?(?:\*/|(?![^]))`;
const SLASHES = String.raw`(?<![^\s;,{}])//.*`;
const MARKUP = '<!--[^]*?(?:-->|(?![^]))';
/** Not a definition, a tmux style or a line that lists colours. */
const HASH = String.raw`${LINE_START}#(?!define\b|\[|[\da-f]{6}(?:[\da-f]{2})?(?:[,;]|\r?$)).*|(?<!\S)#+[ \t].*`;

const commentsOr = (...comments: string[]) => new RegExp(`(${comments.join('|')})|${STRING}`, 'gim');

const IN_STYLE_SHEETS = commentsOr(BLOCK, SLASHES);
const BY_NAME: [RegExp, RegExp][] = [
  [/\.(jsonc?|json5|[cm]?[jt]s|kdl|ron|qml|[ch]|glsl|frag)$/i, IN_STYLE_SHEETS],
  [/\.lua$/i, commentsOr(String.raw`--\[=*\[[^]*?(?:\]=*\]|(?![^]))`, '--.*')],
  [/(\.vim|vimrc)$/i, commentsOr(`${LINE_START}".*`, String.raw`(?<!\S)" [^"\n]*$`)],
  [/\.(el|lisp|scm|fnl|yuck)$/i, commentsOr(';.*')],
  // After a finished string, `#` starts a comment whatever follows it.
  [/\.(toml|ya?ml|py|nix|(ba|z|fi)?sh)$/i, commentsOr(HASH, String.raw`#(?<=["'][,;]?[ \t]{1,80}#).*`)],
  [/hypr.{0,80}\.conf$/, commentsOr('(?<!#)#(?!#).*')],
  [/\.(xml|html?|svg|tmtheme)$/i, commentsOr(MARKUP, String.raw`(?<!\S)${BLOCK}`)],
];
/** Each only where no other language means something by it, as a shell does by `--flag`. */
const IN_OTHERS = commentsOr(
  HASH,
  String.raw`${LINE_START}(?:[;!]|--\s).*`,
  String.raw`(?<!\S)(?=/\*[\s*])${BLOCK}`,
  SLASHES,
  MARKUP,
);

/** Where `#` starts a name: addresses and references. A `data:` picture holds real colours. */
const ADDRESSES =
  /(?<=:)\/\/[^\s"'<>(){}]*|(?<=\burl\()(?![\s"']{0,9}data:)[^()\n]+|\b(?:href|src) {0,9}= {0,9}(?!["']?data:)(?:"[^\s"<>]*"?|'[^\s'<>]*'?|[^\s"'<>]*)/gi;

const RULE = /^[^\n={]{0,200}\{\s{0,80}[\w-]{1,40} ?:[^\n;{}]{1,200}[;}]|^@define-color /m;

/** By its extension, or by its look if it has none. */
export const isStyleSheet = (text: string, path: string): boolean =>
  /[^/]\.\w+$/.test(path)
    ? /\.(s?css|less|qss|tcss|rasi|rasinc)$/i.test(path)
    : RULE.test(text) && !/^(?:#[! ]|[{[]|[\w.-]+ ?=)/m.test(text);

const blank = (text: string) => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

/** The text with spaces for its comments and addresses, so that all else is where it was. */
export function codeOf(text: string, path: string, isCss: boolean): string {
  const comments = isCss ? IN_STYLE_SHEETS : (BY_NAME.find(([name]) => name.test(path))?.[1] ?? IN_OTHERS);
  return text.replace(comments, (all, comment) => (comment ? blank(all) : all)).replace(ADDRESSES, blank);
}
