import { once, oncePer } from '../../../../config/lazy.ts';
import { causeOf } from '../../../../config/messages/errors.ts';
import { compilerOf, textRenderer } from '../../templates/pieces.ts';
import type { TemplateHost, TemplateSource } from '../../templates/template.ts';
import { namesInMatugen } from '../noctalia/variables.ts';
import type { Values } from './evaluate.ts';
import { parse } from './parse.ts';
import { merged, schemeVariables } from './variables.ts';

export const matugen = compilerOf(parse, (given): Values => {
  const { source, delimiters, context, host, extra = {}, template = source.path, print } = given;
  const parsed = oncePer((source: TemplateSource) => ({ source, nodes: parse(source, delimiters) }));
  const include = (name: string) => parsed(load(name, host));
  const scopes = [extra, merged(schemeVariables(context), host.variables?.() ?? {})];
  return { scopes, spare: once(() => namesInMatugen(context, template)), include, print };
});

export const renderMatugenText = textRenderer(matugen);

function load(name: string, host: TemplateHost): TemplateSource {
  try {
    const source = host.include(name);
    if (source) return source;
  } catch (error) {
    // A plain error gets the line of the include.
    throw new Error(causeOf(error));
  }
  throw new Error(`there is no template "${name}" to include`);
}
