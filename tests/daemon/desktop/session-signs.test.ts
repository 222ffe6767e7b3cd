import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchSessions } from '../../../daemon/desktop/session-signs.ts';

const xdg = vi.hoisted(() => ({ runtime: '' }));
vi.mock('../../../config/paths.ts', async (original) => ({ ...(await original()), xdg }));

test.each(['0', '1'])("a compositor's socket comes and goes, with CHOKIDAR_USEPOLLING=%s", async (polling) => {
  vi.stubEnv('CHOKIDAR_USEPOLLING', polling);
  xdg.runtime = `${mkdtempSync(join(tmpdir(), 'tinge-run-'))}/`;
  const stirred = vi.fn();
  const watches = watchSessions(stirred);
  const compositor = createServer();
  onTestFinished(() => {
    for (const watch of watches) watch.close();
    compositor.close();
    vi.unstubAllEnvs();
    rmSync(xdg.runtime, { recursive: true });
  });
  // Nothing says when the watch has begun, so signs are given until one is seen.
  let signs = 0;
  await vi.waitUntil(() => stirred.mock.calls.length || mkdirSync(join(xdg.runtime, `niri.${signs++}`)), {
    timeout: 10_000,
  });
  for (const change of [() => compositor.listen(join(xdg.runtime, 'wayland-1')), () => compositor.close()]) {
    stirred.mockClear();
    change();
    await expect.poll(() => stirred).toHaveBeenCalled();
  }
});
