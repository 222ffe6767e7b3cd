// esbuild splits only ES modules, but Node starts CommonJS faster: so split first, then convert each chunk.
import { transform } from 'esbuild';

const CHUNK_IMPORT = /^import \{([\w$,\s]*)\} from ("\.\/chunk-\w+\.js");$/gm;
const EXPORTS = /^export \{([\w$,\s]*)\};$/m;

/**
 * esbuild would join the chunks by getters, which takes a tenth of a command's time, and makes each call between them
 * two calls. Plain values do, since no chunk assigns to what it exports.
 */
function joinedByValue(text: string, isShared: boolean): string {
  const code = text.replace(
    CHUNK_IMPORT,
    (_, names, from) => `const {${names.replaceAll(' as ', ':')}} = require(${from});`,
  );
  if (!isShared) return code;
  return code.replace(EXPORTS, (_, names) => `module.exports = {${names.replace(/(\S+) as ([\w$]+)/g, '$2:$1')}};`);
}

/** `name` is that of one of esbuild's output files. */
export async function toCommonJs(name: string, text: string, define: Record<string, string>): Promise<string> {
  const { code } = await transform(joinedByValue(text, name.startsWith('chunk-')), {
    format: 'cjs',
    platform: 'node',
    // An old Node has to parse a program's first file before it can be refused.
    target: text.startsWith('#!') ? 'node12' : 'node20',
    // V8 keeps the source in memory. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.dirname': '__dirname', 'import.meta.url': '__filename', ...define },
  });
  return code;
}
