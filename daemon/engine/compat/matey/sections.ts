import { atOffset, quoted } from '../../templates/messages.ts';
import { matchFrom } from '../../templates/pieces.ts';
import type { TemplateSource } from '../../templates/template.ts';

/** A command or a block of a matey template. */
export interface Section {
  kind: 'out' | 'naming' | 'norm' | 'foreach';
  /** Of what stands between its quotes or braces. */
  range: [start: number, end: number];
}

/** A command with its text, the start of a block, or a word that is neither. */
const HEAD = /#\s*(out|naming)\s*("[^"\n]*"|'[^'\n]*')?|(norm|foreach)\s*\{(?:\r?\n)?|\S+/g;
const BRACE = /[{}]/g;

export function* readSections(source: TemplateSource): Generator<Section> {
  for (let at = 0; ; ) {
    const head = matchFrom(HEAD, source.text, at);
    if (!head) return;
    const section = atOffset(source, head.index, () => readSection(head));
    yield section;
    at = section.range[1] + 1;
  }
}

function readSection(head: RegExpExecArray): Section {
  const [written, command, value, block] = head;
  const end = head.index + written.length;
  if (block) return { kind: block === 'norm' ? 'norm' : 'foreach', range: [end, closingBrace(head.input, end)] };
  if (!command) throw new Error(`expected #out, #naming, "norm {" or "foreach {", got ${quoted(written)}`);
  if (!value) throw new Error(`#${command} needs a text in quotes, on one line`);
  return { kind: command === 'out' ? 'out' : 'naming', range: [end - value.length + 1, end - 1] };
}

/** An escaped brace counts too, which is why its partner needs no escape. */
function closingBrace(text: string, start: number): number {
  let depth = 1;
  for (let brace = matchFrom(BRACE, text, start); brace; brace = BRACE.exec(text)) {
    depth += brace[0] === '{' ? 1 : -1;
    if (depth === 0) return brace.index;
  }
  throw new Error('the block is not closed; its braces must come in pairs, escaped ones too');
}
