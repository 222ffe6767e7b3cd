import { causeOf } from '../../../../../config/failure.ts';
import type { Theme } from '../../../theme.ts';
import { withinBudget } from '../../budget.ts';
import type { TemplateHost, TemplateSource } from '../../template.ts';
import type { Compiler, Delimiters } from '../index.ts';
import { type Parsed, run } from './evaluate.ts';
import { parse } from './parse.ts';
import { merged, themeVariables } from './variables.ts';

export { closestColor } from './closest.ts';
export { matugenJson } from './variables.ts';

export interface TextOptions {
  /** Further variables. */
  extra?: Record<string, unknown>;
  /** Gives the text to print for an expression's value. `before` is all the output so far. */
  print?: (value: string, before: string) => string;
  delimiters?: Delimiters;
}

export const matugen: Compiler = (source, delimiters) => {
  const nodes = withinBudget(() => parse(source, delimiters));
  return (theme, host) => render({ source, nodes }, theme, host, { delimiters });
};

/** Renders a text that is no file of its own, such as a hook. */
export function renderMatugenText(
  source: TemplateSource,
  theme: Theme,
  host: TemplateHost,
  options: TextOptions = {},
): string {
  const nodes = withinBudget(() => parse(source, options.delimiters ?? {}));
  return render({ source, nodes }, theme, host, options);
}

function render({ source, nodes }: Parsed, theme: Theme, host: TemplateHost, options: TextOptions): string {
  const included = new Map<string, Parsed>();
  const include = (name: string) => {
    const parsed = included.get(name) ?? load(name, host, options.delimiters ?? {});
    included.set(name, parsed);
    return parsed;
  };
  const scopes = [options.extra ?? {}, merged(themeVariables(theme), host.variables?.() ?? {})];
  const output = { text: '' };
  withinBudget(() => run(nodes, { source, scopes, output, include, print: options.print }));
  return output.text;
}

function load(name: string, host: TemplateHost, delimiters: Delimiters): Parsed {
  let source: TemplateSource | undefined;
  try {
    source = host.include(name);
  } catch (error) {
    // A plain error gets the line of the include.
    throw new Error(causeOf(error));
  }
  if (!source) throw new Error(`there is no template "${name}" to include`);
  return { source, nodes: parse(source, delimiters) };
}
