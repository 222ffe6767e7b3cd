import { chmodSync, existsSync, linkSync, lstatSync, readdirSync } from 'node:fs';
import { parse } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { createDesk } from '../../support/desk.ts';

const CONFIG = '.config/tinge/config.toml';
const WALLUST = '.config/wallust/wallust.toml';

function wallustDesk(config, options = 'palette = "dark16"\nthreshold = 9') {
  const desk = createDesk({ config });
  const entries = 'a = { src = "a", dst = "~/out/a" }\nb = { src = "a", dst = "~/out/b" }';
  desk.write(WALLUST, `${options}\n[templates]\n${entries}\n[hooks]\nnote = "true"\n`);
  desk.write('.config/wallust/templates/a', 'from wallust');
  return desk;
}

describe('import', () => {
  test("keeps the built-in apps readable in wallust's palette, unless its config says otherwise", async () => {
    const imported = async (...args) => parse(await wallustDesk(...args).tinge('import', 'wallust', '--dry-run'));
    expect(await imported('apps = ["kitty"]\n')).toMatchObject({ palette: 'dark16', check_contrast: true });
    expect((await imported('apps = ["kitty"]\n', 'check_contrast = false')).check_contrast).toBe(false);
    expect(await imported('')).not.toHaveProperty('check_contrast');
  });

  test('keeps what the user has, and changes nothing the second time', async () => {
    const own = '# mine\nfilter = "light" # stays\n\n[templates]\na = { src = "t", dst = "$HOME/out/b" }\n';
    const desk = wallustDesk(own);
    const preview = await desk.tinge('import', 'Wallust', '--dry-run');
    expect(desk.read(CONFIG)).toBe(own);

    const { stderr } = await desk.attempt('import', 'wallust');
    expect(stderr).toContain('added 1 template entry, 1 hook, threshold');
    expect(desk.read(CONFIG)).toBe(preview);
    expect(preview).toContain('# mine\nfilter = "light" # stays\nthreshold = 9\n');
    expect(Object.keys(parse(preview).templates)).toEqual(['a', 'a-wallust']);

    await desk.tinge('import', 'wallust');
    expect(desk.read(CONFIG)).toBe(preview);
    expect(readdirSync(desk.at('.config/tinge')).sort()).toEqual(['config-old.toml', 'config.toml', 'templates']);
    expect(desk.read('.config/tinge/config-old.toml')).toBe(own);

    await desk.tinge('run', '--color', 'teal');
    expect(desk.read('out/a')).toBe('from wallust');
  });

  test('merges apps, through a link', async () => {
    const desk = createDesk();
    desk.link(CONFIG, desk.write('dotfiles/tinge.toml', 'Apps = ["kitty"]\n'));
    await desk.tinge('import', 'wal');
    expect(lstatSync(desk.at(CONFIG)).isSymbolicLink()).toBe(true);
    expect(desk.read('dotfiles/tinge.toml')).toBe('Apps = ["kitty", "pywal"]\npalette = "faithful"\n');
  });

  test('adds an entry with no target once', async () => {
    const desk = createDesk({ config: '' });
    desk.write('.config/matey/a', '');
    await desk.tinge('import', 'matey');
    await desk.tinge('import', 'matey');
    expect(Object.keys(parse(desk.read(CONFIG)).templates)).toEqual(['matey']);
  });

  test("wallust's no_hooks does not switch off the user's hooks", async () => {
    const desk = wallustDesk('[hooks]\nmine = "echo"\n', 'no_hooks = true');
    const { hooks, hooks_enabled } = parse(await desk.tinge('import', 'wallust', '--dry-run'));
    expect([hooks, hooks_enabled]).toEqual([{ mine: 'echo' }, undefined]);
  });

  test.each([
    ['broken', (desk) => desk.configure('palette = '), /config.toml:1: /],
    ['read-only', (desk) => chmodSync(desk.at(CONFIG), 0o444), /is read-only/],
    ["wallust's", (desk) => desk.link(CONFIG, desk.write('.config/wallust/other.toml', '')), /which is wallust's/],
  ])('refuses a config that is %s', async (_, prepare, message) => {
    const desk = wallustDesk('# mine\n');
    prepare(desk);
    const before = desk.read(CONFIG);
    expect(await desk.attempt('import', 'wallust')).toMatchObject({ code: 1, stderr: expect.stringMatching(message) });
    expect(desk.read(CONFIG)).toBe(before);
  });

  test('names an unknown tool and a missing set-up', async () => {
    const desk = createDesk();
    expect(await desk.attempt('import', 'walust')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/"wallust"/),
    });
    expect(await desk.attempt('import', 'matugen')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/holds no/),
    });
    expect(await desk.attempt('import', 'wal', 'none')).toMatchObject({ code: 1 });
  });
});

describe('migrate', () => {
  const OLD = `filter = 'dark16' # mine
color_space = "labfast"

[[entry]] # first
template = "a"
target = "~/a"

[[entry]]
template = "b"
target = "~/b"
new_engine = true
`;
  const NEW = `palette = 'dark16' # mine
color_space = "lab"

[templates.migrated1] # first
template = "../a"
target = "~/a"
pywal = true

[templates.migrated2]
template = "../b"
target = "~/b"
syntax = "wallust"
`;

  test("upgrades wallust's config once, and keeps every copy", async () => {
    const desk = createDesk();
    desk.write(WALLUST, OLD);
    desk.write('.config/wallust/a', '{color0}');
    desk.write('.config/wallust/b', '{{color0.rgb}}');
    desk.write('.config/wallust/wallust-old.toml', 'earlier');
    expect(await desk.tinge('migrate', '--dry-run')).toBe(NEW);
    expect(desk.read(WALLUST)).toBe(OLD);

    expect((await desk.attempt('migrate')).stderr).toContain('{{color0 | rgb}}');
    expect((await desk.attempt('migrate')).stderr).toContain('up to date');
    const files = ['', '-old', '-old-2', '-old-3'].map((end) => desk.read(`.config/wallust/wallust${end}.toml`));
    expect(files).toEqual([NEW, 'earlier', OLD, undefined]);
    expect(existsSync(desk.at('.config/wallust/templates'))).toBe(true);
  });

  test('keeps the byte-order mark of the config, and its other names', async () => {
    const desk = createDesk();
    desk.write(WALLUST, `\ufeff${OLD}`);
    for (const name of ['a', 'b']) desk.write(`.config/wallust/${name}`, '');
    linkSync(desk.at(WALLUST), desk.at('in-git.toml'));
    await desk.tinge('migrate');
    expect([desk.read(WALLUST), desk.read('in-git.toml')]).toEqual([`\ufeff${NEW}`, `\ufeff${NEW}`]);
  });

  test('advises only what wallust 3 reads', async () => {
    const desk = createDesk();
    desk.write(WALLUST, OLD);
    desk.write('.config/wallust/a', '{filter} {color0.rgba}');
    desk.write('.config/wallust/b', '{{color1.rgba}} {{color2.rgba}} {{color1.nope}} {{ filter }} {{alpha}}');
    const { stderr } = await desk.attempt('migrate', '--dry-run');
    expect(stderr.match(/(?<=needs ).*/g)).toEqual([
      '{palette}',
      'rgba({{color1 | rgb}},{{alpha_dec}})',
      '{{palette}}',
    ]);
  });

  test("takes tinge's own config first", async () => {
    const desk = createDesk({ config: 'entry = [{ template = "t", target = "~/t" }]\n' });
    desk.write(WALLUST, OLD);
    await desk.tinge('migrate');
    expect(parse(desk.read(CONFIG))).toEqual({
      templates: { migrated1: { template: 't', target: '~/t', pywal: true } },
    });
    expect(desk.read(WALLUST)).toBe(OLD);
  });
});
