import { pulsePortal } from '../portal.ts';
import { type Environment, outputOf } from '../settings/store.ts';

const FACTOR = ['--file', 'kdeglobals', '--group', 'KDE', '--key', 'AnimationDurationFactor'];

/** Turns "reduced motion" to its other value and back. */
export async function pulsePlasmaMotion(env: Environment): Promise<void> {
  const factor = await outputOf(env, ['kreadconfig6', ...FACTOR]);
  if (factor === undefined) return;
  const write = (value: string) => () => outputOf(env, ['kwriteconfig6', '--notify', ...FACTOR, value]);
  await pulsePortal(env, 'reduced-motion', write(factor === '0' ? '1' : '0'), write(factor || '--delete'));
}
