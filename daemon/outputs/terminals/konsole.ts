// Konsole takes no palette from escape sequences, but one names a colour scheme for it to load.
import { join } from 'node:path';
import { xdg } from '../../../config/paths.ts';
import { valueIn } from '../../apps/search.ts';
import { type Occupant, programName } from './occupant.ts';

const FOLDER = join(xdg.data, 'konsole');
const HOSTS = /^(konsole|yakuake|dolphin|kate|kdevelop|kile|konqueror|krusader)$/;

export const isKonsole = (occupant: Occupant): boolean =>
  occupant.holder === undefined
    ? occupant.environment?.has('KONSOLE_VERSION') === true
    : HOSTS.test(programName(occupant));

export const konsoleSequence = (scheme: string): string => `\x1b]50;ColorScheme=${scheme}\x07`;

/** The one that a new window would have. */
export function ownKonsoleScheme(): string {
  const value = (path: string, key: string) => valueIn(path, new RegExp(`^${key}=([^;\\p{Cc}]+)`, 'u'));
  const profile = value(join(xdg.config, 'konsolerc'), 'DefaultProfile');
  return (profile && value(join(FOLDER, profile), 'ColorScheme')) || 'Breeze';
}
