import { existsSync } from 'node:fs';
import type { Entry, Hook } from '../../../config/entries.ts';
import { expandPath } from '../../../config/paths.ts';
import { variablesOf } from '../../../config/variables.ts';
import { closestColor } from '../../engine/compat/matugen/closest.ts';
import { renderMatugenText } from '../../engine/compat/matugen/syntax.ts';
import { renderNoctaliaText } from '../../engine/compat/noctalia/syntax.ts';
import type { SchemeContext } from '../../engine/scheme/context.ts';
import { namedColors } from '../../engine/scheme/scheme.ts';
import { couldRun, shellReference } from './shell-reference.ts';

/** A hook, with the entry that it belongs to, if any. */
export type DueHook = Hook & { entry?: Entry };

export interface Invocation {
  shell: string;
  command: string;
  env: NodeJS.ProcessEnv;
}

const SH = '/bin/sh';
const INERT = /^[\w.-]*$/;

/** matugen runs an entry's hooks in the user's own shell. Values can be handed safely only to those that quote as `sh` does. */
const loginShell = (shell = '') => (/^\/.*\/(ba|da|z|k|fi)sh$/.test(shell) && existsSync(shell) ? shell : SH);

export function hooksBefore(entry: Entry): DueHook[] {
  const { name, pre_hook, timeout } = entry;
  return pre_hook ? [{ name: `${name} (before)`, command: pre_hook, syntax: 'matugen', timeout, entry }] : [];
}

export function hooksAfter(entry: Entry): DueHook[] {
  const { name, hook, post_hook, timeout } = entry;
  return [
    ...(hook ? [{ name, command: hook, timeout, entry }] : []),
    ...(post_hook ? [{ name, command: post_hook, syntax: 'matugen' as const, timeout, entry }] : []),
  ];
}

/** Values reach a hook through its environment and are never pasted into its command, so a picture's name stays text. */
export function invocationOf(
  hook: DueHook,
  context: SchemeContext,
  source: string,
  session: NodeJS.ProcessEnv,
): Invocation {
  const values = Object.entries({
    ...namedColors(context.scheme),
    wallpaper: context.wallpaper,
    mode: context.scheme.mode,
    source,
    target: hook.entry?.target?.[0] ? expandPath(hook.entry.target[0]) : '',
  });
  const env = { ...session };
  for (const [name, value] of values) env[`TINGE_${name.toUpperCase()}`] = value;
  if (!hook.syntax) return { shell: SH, command: hook.command, env };

  const host = { include: () => undefined, warn() {}, variables: () => variablesOf(context.settings) };
  const isNoctalia = hook.entry?.syntax === 'noctalia';
  const renderText = isNoctalia ? renderNoctaliaText : renderMatugenText;
  const render = (text: string, options = {}) =>
    renderText({ path: 'its command', text }, context, host, { template: hook.entry?.templateFile, ...options });
  const { colors_to_compare, compare_to } = hook.entry ?? {};
  const extra =
    colors_to_compare && compare_to ? { closest_color: closestColor(colors_to_compare, render(compare_to)) } : {};
  let printed = 0;
  const print = (value: string, before: string) => {
    if (INERT.test(value)) return value;
    if (couldRun(hook.command, value)) throw new Error(`its second shell could run a part of ${value}`);
    const variable = `TINGE_VALUE${++printed}`;
    env[variable] = value;
    return shellReference(variable, value, before);
  };
  const shell = hook.entry && !isNoctalia ? loginShell(env.SHELL) : SH;
  return { shell, command: render(hook.command, { extra, print }), env };
}
