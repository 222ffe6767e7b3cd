import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { xdg } from '../../../config/paths.ts';
import type { Session, Signal } from '../probes/probe.ts';

/** A socket in the folder of the session's Hyprland, if it is there. */
export function hyprlandSocket(session: Session, name: string): string | undefined {
  const instance = session.env.HYPRLAND_INSTANCE_SIGNATURE;
  const socket = instance && xdg.runtime && join(xdg.runtime, 'hypr', instance, name);
  return socket && existsSync(socket) ? socket : undefined;
}

/** Hyprland sends a line that ends in this text. */
export function hyprlandEvent(session: Session, text: string): Signal[] {
  const socket = hyprlandSocket(session, '.socket2.sock');
  return socket ? [{ socket, text: `${text}\n` }] : [];
}
