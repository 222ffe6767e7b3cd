// Preloaded into tinge, which the tests start thousands of times. It keeps V8's compiled code from one start to the next,
// as NODE_COMPILE_CACHE does from Node 22 on.
const { readFileSync, renameSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { basename, dirname } = require('node:path');
const v8 = require('node:v8');
const { Script } = require('node:vm');
const { crc32 } = require('node:zlib');

const ROOT = dirname(dirname(__dirname));
const compile = Module.prototype._compile;
const { cachedDataVersionTag, setFlagsFromString } = v8;
const saves = [];

// A client ends before optimised code or a full collection has paid for itself. Node's own modules come compiled for the
// default flags, so they are loaded first.
if (basename(process.argv[1] ?? '') === 'tinge.js') {
  for (const name of ['child_process', 'crypto', 'fs/promises', 'os', 'tty']) require(name);
  setFlagsFromString('--no-opt --semi-space-growth-factor=16 --no-incremental-marking');
  // This way, Node does not take its heap apart first.
  process.on('beforeExit', () => process.exit());
}

/** The cache must never be what fails a test, whatever the test does to the disk. */
function quietly(action) {
  try {
    return action();
  } catch {}
}

Module.prototype._compile = function (source, file, ...rest) {
  // A Script cannot import.
  if (!file.startsWith(`${ROOT}/`) || rest[0] === 'module' || source.includes('return import('))
    return compile.call(this, source, file, ...rest);
  const path = `${process.env.CODE_CACHE}/${basename(file)}-${crc32(source)}-${cachedDataVersionTag()}`;
  const cachedData = quietly(() => readFileSync(path));
  const script = new Script(Module.wrap(source.replace(/^#!/, '//')), { filename: file, cachedData });
  script.runInThisContext().call(this.exports, this.exports, requireIn.bind(null, this), this, file, dirname(file));

  function save() {
    const code = script.createCachedData();
    if (code.length <= cachedData?.length) return;
    writeFileSync(`${path}.${process.pid}`, code);
    renameSync(`${path}.${process.pid}`, path);
  }
  if (!cachedData) quietly(save);
  // Functions are compiled on first use, so now and then a process adds those that it has called.
  if (!cachedData || process.pid % 17 === 0) saves.push(save);
};

/** A command loads over a hundred chunks, and Node takes longer to find each than to run it. */
function requireIn(parent, name) {
  if (!name.startsWith('./chunk-')) return parent.require(name);
  const filename = parent.path + name.slice(1);
  if (!require.cache[filename]) {
    require.cache[filename] = Object.assign(new Module(filename), { filename, paths: parent.paths, loaded: true });
    require.cache[filename]._compile(readFileSync(filename, 'utf8'), filename);
  }
  return require.cache[filename].exports;
}

const saveAll = () => saves.splice(0).forEach(quietly);
process.on('exit', saveAll);
// Code is valid only under the flags that it was compiled with, which a daemon changes once it has started.
v8.setFlagsFromString = (flags) => {
  saveAll();
  setFlagsFromString(flags);
};
