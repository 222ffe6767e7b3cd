import { mustRun, outputOf, type Store } from '../settings/store.ts';

const property = (name = '') => ['xfconf-query', '-c', 'xsettings', '-p', name];

export const xfconf: Store = {
  read: async (env, name) => (await outputOf(env, property(name))) ?? '',
  write: (env, value, name) =>
    mustRun(env, [...property(name), ...(value ? ['-n', '-t', 'string', '-s', value] : ['-r'])]),
  async restore(env, value, name = '') {
    await xfconf.write(env, '', name);
    if (value && (await xfconf.read(env, name)) !== value) await xfconf.write(env, value, name);
  },
};
