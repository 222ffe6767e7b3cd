import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Device {
  path: string;
  /** The entries of the folder that lead to it. */
  names: string[];
  /** Which devpts it is on. Each container numbers its own from 0. */
  instance: number;
  number: number;
  /** Its ctime, which writes leave alone. It tells a pty from an earlier one of the same number. */
  created: number;
}

/** /dev/ptmx, which root owns like its terminals, and which makes a new pty when opened. */
const MULTIPLEXER = (5 << 8) | 2;

/** Follows links, and gives nothing where the path is gone or closed to us. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Nothing unless the entry leads to a character device of the user's. */
export function readDevice(folder: string, name: string): Device | undefined {
  const path = join(folder, name);
  const stats = statOf(path);
  if (!stats?.isCharacterDevice() || stats.uid !== process.getuid?.() || stats.rdev === MULTIPLEXER) return undefined;
  return { path, names: [name], instance: stats.dev, number: stats.rdev, created: stats.ctimeMs };
}

/** The user's devices, each once however many links lead to it, under a key that outlasts those links. */
export function listDevices(folder: string): Map<string, Device> {
  const devices = new Map<string, Device>();
  for (const name of entries(folder)) {
    const device = readDevice(folder, name);
    if (!device) continue;
    const key = `${device.instance}:${device.number}`;
    const earlier = devices.get(key);
    if (earlier) earlier.names.push(name);
    else devices.set(key, device);
  }
  return devices;
}

export function isDevice(stats: Stats | undefined, device: Device): boolean {
  return stats?.rdev === device.number && stats.dev === device.instance;
}

/** The pts number, which is the minor number: Linux splits that around the major. */
export function ptyIndex({ number }: Device): number {
  return (number & 0xff) | ((number >>> 12) & 0xfff00);
}

function entries(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
