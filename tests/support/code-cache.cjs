// Preloaded into tinge, which the tests start thousands of times. It keeps V8's compiled code from one start to the next,
// as NODE_COMPILE_CACHE does from Node 22 on.
const { readFileSync, renameSync, statSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { basename, dirname } = require('node:path');
const v8 = require('node:v8');
const { Script } = require('node:vm');

const ROOT = dirname(dirname(__dirname));
const compile = Module.prototype._compile;
const { cachedDataVersionTag, setFlagsFromString } = v8;
const saves = [];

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
  const flags = cachedDataVersionTag();
  const { ino, mtimeMs } = statSync(file);
  const path = `${process.env.CODE_CACHE}/${basename(file)}-${ino}-${mtimeMs}-${flags}`;
  const cachedData = quietly(() => readFileSync(path));
  const script = new Script(Module.wrap(source.replace(/^#!/, '//')), { filename: file, cachedData });
  script.runInThisContext().call(this.exports, this.exports, Module.createRequire(file), this, file, dirname(file));

  function save() {
    writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    renameSync(`${path}.${process.pid}`, path);
  }
  if (!cachedData) quietly(save);
  // Functions are compiled on first use, so now and then a process adds those that it has called.
  if (!cachedData || process.pid % 17 === 0) saves.push(save);
};

const saveAll = () => saves.splice(0).forEach(quietly);
process.on('exit', saveAll);
// Code is valid only under the flags that it was compiled with, which a daemon changes once it has started.
v8.setFlagsFromString = (flags) => {
  saveAll();
  setFlagsFromString(flags);
};
