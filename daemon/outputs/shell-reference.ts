type Quote = '' | "'" | '"';

/** What follows these is run by a second shell. */
const RUNS_AGAIN = /(\b(ba|da|z|k|fi)?sh\s+(-\w+\s+)*-\w*c|\beval)\s+$/;

/** How to name an environment variable after `before` in a shell command, so that it comes out as one word of text. */
export function shellReference(variable: string, before: string): string {
  const { quote, openedAt } = openQuote(before);
  if (quote && RUNS_AGAIN.test(before.slice(Math.max(0, openedAt - 40), openedAt))) {
    // The variable is left for the inner shell to expand, or its value would be read as code.
    const inner = before.slice(openedAt + 1);
    if (quote === "'") return shellReference(variable, inner).replaceAll("'", "'\\''");
    return shellReference(variable, inner.replace(/\\([$`"\\])/g, '$1')).replace(/[$`"\\]/g, '\\$&');
  }
  const expansion = `\${${variable}}`;
  return { '': `"${expansion}"`, '"': expansion, "'": `'"${expansion}"'` }[quote];
}

function openQuote(command: string): { quote: Quote; openedAt: number } {
  // A command substitution starts afresh, even inside double quotes.
  const outer: { quote: Quote; openedAt: number; closer: string }[] = [];
  let state = { quote: '' as Quote, openedAt: 0, closer: '' };
  for (let at = 0; at < command.length; at++) {
    const character = command[at];
    if (state.quote === "'") state.quote = character === "'" ? '' : "'";
    else if (character === '\\') at++;
    else if (character === '"') state = { ...state, quote: state.quote ? '' : '"', openedAt: at };
    else if (character === "'" && !state.quote) state = { ...state, quote: "'", openedAt: at };
    else if (character === state.closer && !state.quote) state = outer.pop() ?? state;
    else if (character === '`' || (character === '(' && (command[at - 1] === '$' || !state.quote))) {
      outer.push(state);
      state = { quote: '', openedAt: at, closer: character === '`' ? '`' : ')' };
    }
  }
  return state;
}
