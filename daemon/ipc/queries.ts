import { Failure } from '../../config/failure.ts';
import { templateFolders } from '../../config/paths.ts';
import { layerSettings, type Settings } from '../../config/settings.ts';
import { remake } from '../current.ts';
import { Renderer } from '../engine/render/renderer.ts';
import { matugenJson } from '../engine/render/syntaxes/matugen/index.ts';
import { colorsJson, schemeJson, type Theme } from '../engine/theme.ts';
import { loadToolbox } from '../outputs/toolbox.ts';
import { variablesOf } from '../outputs/variables.ts';
import { Follower } from '../sources/follower.ts';
import { resolveSubject } from '../sources/picture-path.ts';
import type { Store } from '../store.ts';
import type { Findings } from '../system/problems.ts';
import type { Handlers } from './dispatch.ts';
import { configRemarks } from './findings.ts';
import type { Checked } from './requests.ts';

export const NO_WALLPAPER =
  'there is no wallpaper yet: name a picture (for `render` and `templatize`, with --image), or set `wallpaper.path` in the config';

/** Requests that apply nothing, and so need neither the pipeline nor the lock. */
export function queryHandlers(store: Store): Handlers<'scheme' | 'render' | 'matugen-json' | 'history'> {
  async function themeFor({ subject, overrides, cache }: Checked<'scheme'>): Promise<Theme> {
    const base = store.settings(store.config.read());
    const { current } = store.state;
    if (!subject && current) {
      const own = layerSettings(current.overrides, overrides);
      return remake(store.maker, current, await store.settingsWith(own, base), cache);
    }
    const named = subject ?? { kind: 'picture', path: await followedPicture(base) };
    return store.maker.make(resolveSubject(named), await store.settingsWith(overrides, base), { cache });
  }

  async function followedPicture(base: Settings): Promise<string> {
    await store.probe(base);
    const follower = new Follower({}, { probes: store.probes, isOurs: () => false });
    const [newest] = follower.look(base, { retry: true }).sort((a, b) => b.at - a.at);
    if (!newest) throw new Failure(follower.faults[0]?.message ?? NO_WALLPAPER);
    return newest.picture;
  }

  async function answer<T>(params: Checked<'scheme'>, use: (theme: Theme, findings: Findings) => T) {
    const theme = await themeFor(params);
    const findings = {
      errors: [],
      warnings: [...configRemarks(store), ...(theme.warnings ?? [])],
    };
    const result = use(theme, findings);
    store.maker.cache.flush();
    return { ...result, ...findings };
  }

  return {
    history() {
      const settings = store.settings(store.config.last);
      const applied = [...store.history.list(), ...(store.state.current ? [store.state.current] : [])].reverse();
      return {
        schemes: applied.map((one) => ({ at: one.at, source: one.source, ...colorsJson({ ...one, settings }) })),
      };
    },
    scheme: (params) => answer(params, (theme) => ({ scheme: schemeJson(theme) })),
    'matugen-json': ({ format, old, ...params }) =>
      answer(params, (theme) => ({ json: matugenJson(theme, format, old, variablesOf(theme.settings)) })),
    async render({ template, syntax, ...params }) {
      const { filters, errors } = await loadToolbox({ ...store.config.read(), entries: [] });
      return answer(params, (theme, { warnings }) => {
        warnings.push(...errors);
        const job = { template, syntax, folders: templateFolders(store.config.path).slice(0, 1) };
        const host = {
          filters,
          warn: (warning: string) => warnings.push(warning),
          variables: () => variablesOf(theme.settings),
        };
        return { text: new Renderer().render(job, theme, host) };
      });
    },
  };
}
