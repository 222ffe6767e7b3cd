import { execFileSync, spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { MESSAGE } from '../../daemon/ipc/protocol.ts';
import { isRunning, listProcesses, processTag } from '../../daemon/processes/processes.ts';
import { BASIC, createDesk, ROOT, rendered } from '../support/desk.ts';
import { BLUE, RED } from '../support/pictures.ts';
import { RELEASE } from '../support/socket.ts';

async function running(options = {}) {
  const desk = createDesk(options);
  const [red, blue] = [await desk.picture('red.png', RED), await desk.picture('blue.png', BLUE)];
  desk.link('wall', red.path);
  const daemon = await desk.start();
  const decoder = () => listProcesses().find(({ parent }) => parent === daemon.pid).pid;
  return { desk, red, blue, daemon, decoder };
}

test('a bad picture fails with its name and the cause, the scheme stays, and the daemon goes on', async () => {
  const { desk, red, blue } = await running();
  desk.write('empty.png', '');
  desk.write('cut.png', blue.bytes.subarray(0, 6000));
  desk.write('page.jpg', '<!doctype html><title>Not found</title>');
  execFileSync('mkfifo', [desk.at('fifo.png')]);
  fs.mkdirSync(desk.at('folder.png'));
  desk.link('loop.png', 'loop.png');
  const causes = {
    'empty.png': 'is empty',
    'cut.png': 'is cut off',
    'page.jpg': 'is not a picture',
    'fifo.png': 'is not a regular file',
    'folder.png': 'holds no pictures',
    'gone.png': 'no such file',
    'loop.png': 'its links form a loop',
  };
  for (const [name, cause] of Object.entries(causes)) {
    expect(await desk.attempt('run', name)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${name}: ${cause}`),
    });
    desk.link('wall', name);
    await expect.poll(desk.errors).toEqual([expect.stringContaining(name === 'folder.png' ? 'is a folder' : cause)]);
  }
  expect(desk.read('out/t')).toBe(rendered(red));
  desk.link('wall', blue.path);
  await desk.shows(blue);
});

test('a decoder that hangs or dies is replaced', async () => {
  const { desk, blue, decoder } = await running();
  process.kill(decoder(), 'SIGSTOP');
  const hung = desk.attempt('run', blue.path);
  expect((await desk.status()).errors).toEqual([]);
  expect(await hung).toMatchObject({ code: 1, stderr: expect.stringContaining('blue.png: was not decoded') });

  await desk.tinge('run', blue.path);
  const tag = processTag(decoder());
  process.kill(decoder(), 'SIGKILL');
  await expect.poll(() => isRunning(tag)).toBe(false);
  await desk.tinge('refresh');
  expect(desk.read('out/t')).toBe(rendered(blue));
});

test('after a kill no decoder is left, and the next start tidies up and finishes the job', async () => {
  const { desk, blue, daemon, decoder } = await running({
    config: BASIC.replace('}', ', hook = "cat ~/out/t > ~/reloaded" }'),
  });
  const tag = processTag(decoder());
  await desk.tinge('pause');
  await desk.tinge('resume');
  daemon.kill('SIGKILL');
  await expect.poll(() => isRunning(tag)).toBe(false);

  // As if it had died just after writing the next wallpaper's file.
  desk.link('wall', blue.path);
  desk.write('out/t', rendered(blue));
  const drafts = ['out', '.local/state/tinge', '.cache/tinge/v1/0'].map((folder) =>
    desk.write(`${folder}/.tinge-${tag}.tmp`, 'half'),
  );
  await desk.start();
  await expect.poll(() => desk.read('reloaded')).toBe(rendered(blue));
  expect(drafts.filter((path) => fs.existsSync(path))).toEqual([]);
});

test('a target that the disk has no room for keeps its old content, and fails alone', async () => {
  const desk = createDesk({ config: BASIC.replace('t = ', 'big = { src = "big", dst = "~/out/big" }\nt = ') });
  const red = await desk.picture('red.png', RED);
  desk.template('big', '{{ "x" * 1000000 }}');
  desk.write('out/big', 'old');
  const args = ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, `${ROOT}/dist/tinge.js`, 'run', red.path];
  const { status, stderr } = spawnSync('sh', args, { env: desk.env, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^tinge: .*out\/big: .*\(entry "big"\)\n$/)]);
  expect([fs.readdirSync(desk.at('out')), desk.read('out/big'), desk.read('out/t')]).toEqual([
    ['big', 't'],
    'old',
    rendered(red),
  ]);
});

const SMALL_DISK = (folder) => [
  ...['--user', '--map-root-user', '--mount', 'sh', '-c'],
  ...['mount -t tmpfs -o size=64k tmpfs "$0" && exec "$@"', folder],
];

test.skipIf(spawnSync('unshare', [...SMALL_DISK('/tmp'), 'true']).status !== 0)(
  'the daemon writes a target by itself once a full disk has room again',
  async () => {
    const desk = createDesk();
    const [red, blue] = [await desk.picture('wall', RED), await desk.picture('blue.png', BLUE)];
    fs.mkdirSync(desk.at('out'));
    const command = [...SMALL_DISK(desk.at('out')), process.execPath, `${ROOT}/dist/tinged.js`];
    const daemon = spawn('unshare', command, { env: desk.env, stdio: 'ignore' });
    onTestFinished(() => void daemon.kill('SIGKILL'));
    const inside = (name) => `/proc/${daemon.pid}/root${desk.at(name)}`;
    const target = () => fs.readFileSync(inside('out/t'), 'utf8');
    await expect.poll(target).toBe(rendered(red));
    expect(() => fs.writeFileSync(inside('out/filler'), Buffer.alloc(100_000))).toThrow('ENOSPC');
    desk.link('wall', blue.path);
    await expect.poll(desk.errors).toEqual([expect.stringContaining('the disk is full')]);
    expect(target()).toBe(rendered(red));
    fs.rmSync(inside('out/filler'));
    await expect.poll(target).toBe(rendered(blue));
    expect(await desk.errors()).toEqual([]);
  },
);

const LATE_DRIVE = ['--user', '--map-root-user', '--mount', 'sh', '-c'];

test.skipIf(spawnSync('unshare', [...LATE_DRIVE, 'mount --bind /tmp /tmp && findmnt -V']).status !== 0)(
  'a wallpaper on a drive that is mounted later is noticed',
  async () => {
    const desk = createDesk({ config: BASIC.replace('~/wall', '~/mount/a.png') });
    const red = await desk.picture('drive/a.png', RED);
    fs.mkdirSync(desk.at('mount'));
    const script = '"$@" & read -r _; mount --bind ~/drive ~/mount; read -r _; kill $!; wait';
    const args = [...LATE_DRIVE, script, 'sh', process.execPath, `${ROOT}/dist/tinged.js`];
    const shell = spawn('unshare', args, { env: desk.env, stdio: ['pipe', 'ignore', 'ignore'] });
    const { stdin } = shell;
    onTestFinished(() => new Promise((resolve) => shell.on('exit', resolve).stdin.end()));
    await expect.poll(desk.errors).toEqual([expect.stringContaining('no such file')]);
    stdin.write('\n');
    await desk.shows(red);
  },
);

const NO_WATCHES = [
  '--user',
  '--map-root-user',
  'sh',
  '-c',
  'echo 0 > /proc/sys/user/max_inotify_watches && exec "$@"',
  'sh',
];

test.skipIf(spawnSync('unshare', [...NO_WATCHES, 'true']).status !== 0)(
  'with no inotify watches it says so, and polls',
  async () => {
    const desk = createDesk();
    const [red, blue] = [await desk.picture('wall', RED), await desk.picture('blue.png', BLUE)];
    const daemon = spawn('unshare', [...NO_WATCHES, process.execPath, `${ROOT}/dist/tinged.js`], {
      env: desk.env,
      stdio: 'ignore',
    });
    onTestFinished(() => void daemon.kill('SIGKILL'));
    await desk.shows(red);
    await expect.poll(async () => (await desk.status()).warnings).toEqual([expect.stringContaining('inotify')]);
    desk.link('wall', blue.path);
    await desk.shows(blue);
    const terminal = await desk.terminal();
    await expect.poll(() => terminal.shows(blue)).toBe(true);
  },
);

test('clients that never read or never finish hold nobody up', async () => {
  const { desk, blue } = await running();
  const request = (type, params) =>
    `${JSON.stringify({ type: MESSAGE.request, data: { version: RELEASE, type, params } })}\f`;
  const template = desk.template('big', '{{ "x" * 8000000 }}');
  for (const bytes of [request('watch', {}), request('render', { template }), request('status', {}).slice(0, 30)]) {
    const socket = connect(desk.at('run/tinge/socket'))
      .on('error', () => {})
      .pause();
    onTestFinished(() => void socket.destroy());
    socket.write(bytes);
  }
  await desk.tinge('run', blue.path);
  expect(desk.read('out/t')).toBe(rendered(blue));
});

const BAD_TEMPLATES = [
  ['{{ range.constructor("process.exit(7)")() }}', 'jinja'],
  ['{% for n in range(10**10) %}x{% endfor %}', 'jinja'],
  ['{% for a in range(100000) %}{% for b in range(100000) %}{% endfor %}{% endfor %}', 'wallust'],
  ['{% include "bad" %}', 'jinja'],
  ['<* include "bad" *>', 'matugen'],
  ['<* for i in 0..9999999999 *>x<* endfor *>', 'matugen'],
];

test('a template that reaches out or never ends fails, and the daemon goes on', async () => {
  const { desk, daemon } = await running();
  for (const [text, syntax] of BAD_TEMPLATES) {
    const path = desk.template('bad', text);
    expect(await desk.attempt('render', path, '--syntax', syntax), text).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(`${path}:1: `),
    });
  }
  expect((await desk.status()).pid).toBe(daemon.pid);
});

test("a file's name puts no control character into a message, a log or a terminal", async () => {
  const { desk, blue, daemon } = await running();
  const name = 'a\x1b]0;title\x07\nforged\x9b.png';
  await desk.tinge('run', desk.write(name, blue.bytes));
  const outputs = await Promise.all(
    [['status'], ['status', '--json'], ['history'], ['doctor'], ['run', `gone${name}`]].map((call) =>
      desk.attempt(...call),
    ),
  );
  for (const { stdout, stderr } of [...outputs, daemon.output()]) {
    expect(stdout + stderr).toContain('forged');
    expect(stdout + stderr).not.toMatch(/[^\n -~]|\nforged/);
  }
});

const SAVED_AS = {
  'a BOM and CRLF': (text) => Buffer.from(`\ufeff${text}\n\n`.replaceAll('\n', '\r\n')),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
};

test.each(Object.keys(SAVED_AS))('a config, a path file and a template saved with %s', async (form) => {
  const desk = createDesk({ prefix: 'a home ' });
  const name = form === 'Latin-1' ? 'cafe.png' : 'café.png';
  const red = await desk.picture(name, RED, '-m', 'light');
  desk.configure(SAVED_AS[form](`# café\nMODE = "Light"\nalpha = "80"\n${BASIC}`));
  desk.write('wall', SAVED_AS[form](`# é\n~/${name}\n`));
  desk.template('t', SAVED_AS[form]('é {{ color1 }} {{ alpha }}\n'));
  await desk.tinge('refresh');
  const ending = form.includes('CRLF') ? '\r\n\r\n\r\n' : '\n';
  expect(fs.readFileSync(desk.at('out/t'))).toEqual(
    Buffer.from(`é ${red.colors.color1} 80${ending}`, form === 'Latin-1' ? 'latin1' : 'utf8'),
  );
});

test('a template in UTF-16 with no mark is refused, and not copied unfilled', async () => {
  const desk = createDesk();
  desk.write('wide', Buffer.from('{{ color1 }}', 'utf16le'));
  await desk.picture('red.png', RED);
  expect((await desk.attempt('render', 'wide', '--image', 'red.png')).stderr).toMatch(/wide: has zero bytes.*UTF-16/);
});
