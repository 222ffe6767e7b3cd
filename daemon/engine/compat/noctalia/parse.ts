import { LIMITS } from '../../../../config/limits.ts';
import { tooDeep } from '../../templates/budget.ts';
import { atOffset, quoted } from '../../templates/messages.ts';
import { cutPieces, matchFrom } from '../../templates/pieces.ts';
import type { TemplateSource } from '../../templates/template.ts';
import { forBlock, ifBlock, LONGEST_TAG, type Node, readTag } from './evaluate.ts';

/** A tag ends on its own line and holds no `}`. Other braces, such as an editor's fold marks, are text. */
const TAG = /\{\{([^}\n]*)(\}\})?/g;
const REST_OF_LINE = /[ \t]*(\r?\n|$)/y;

/** Blocks are found first, and `{{ }}` in the text between them. A block that is never closed ends with the template. */
export function parse(source: TemplateSource): Node[] {
  const { text } = source;
  const top: Node[] = [];
  const open: { word: string; nodes: Node[]; otherwise: Node[] }[] = [];
  const add = (node: Node) => (open.at(-1)?.nodes ?? top).push(node);

  function readBlock(command: string, offset: number): void {
    const inner = open.at(-1);
    const word = command.match(/^(if|for)\s/)?.[1];
    if (inner && command === `end${inner.word}`) open.pop();
    else if (inner?.word === 'if' && command === 'else') inner.nodes = inner.otherwise;
    else if (word) {
      if (open.length >= LIMITS.nesting) throw tooDeep('a block');
      if (command.length > LONGEST_TAG) throw new Error(`this tag is longer than ${LONGEST_TAG} characters`);
      const block: (typeof open)[number] = { word, nodes: [], otherwise: [] };
      add({ offset, content: (word === 'if' ? ifBlock : forBlock)(command, offset, block.nodes, block.otherwise) });
      open.push(block);
    } else if (inner && /^else\s/.test(command)) throw new Error('"else" takes no condition; put an "if" inside it');
    else add({ offset, content: '', warning: `the block tag ${quoted(command)} means nothing here, and is left out` });
  }

  for (let at = 0; ; ) {
    const start = text.indexOf('<*', at);
    const close = start < 0 ? -1 : text.indexOf('*>', start + 2);
    const [from, to] = close < 0 ? [text.length, text.length] : withItsLine(text, at, start, close + 2);
    for (const node of cutPieces(source, TAG, readTag, [at, from])) add(node);
    if (close < 0) return top;
    atOffset(source, start, () => readBlock(text.slice(start + 2, close).trim(), start));
    at = to;
  }
}

/** A block tag that stands alone takes its whole line with it. */
function withItsLine(text: string, earliest: number, start: number, end: number): [number, number] {
  let from = start;
  while (from > earliest && /[ \t]/.test(text.charAt(from - 1))) from--;
  const isAlone = (from === 0 || text[from - 1] === '\n') && matchFrom(REST_OF_LINE, text, end);
  return isAlone ? [from, REST_OF_LINE.lastIndex] : [start, end];
}
