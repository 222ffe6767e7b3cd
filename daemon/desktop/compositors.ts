// The events of compositors, as signals for probes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { xdg } from '../../config/paths.ts';
import type { Session, Signal } from './probes/probe.ts';

const OUTPUT_EVENTS = '["output"]';
const SUBSCRIBE = 2;
/** After the magic word come the payload's length and the message's type, as two little-endian words. */
const SUBSCRIPTION = `i3-ipc${String.fromCharCode(OUTPUT_EVENTS.length, 0, 0, 0, SUBSCRIBE, 0, 0, 0)}${OUTPUT_EVENTS}`;

/** sway tells of `output * bg` as it starts swaybg, long before that has decoded its picture. */
export function swayOutputChanged(session: Session): Signal[] {
  const socket = session.environment().SWAYSOCK;
  return socket ? [{ socket, request: SUBSCRIPTION, text: '"change"', early: true }] : [];
}

/** A socket in the folder of the session's Hyprland, if it is there. */
export function hyprlandSocket(session: Session, name: string): string | undefined {
  const instance = session.environment().HYPRLAND_INSTANCE_SIGNATURE;
  const socket = instance && xdg.runtime && join(xdg.runtime, 'hypr', instance, name);
  return socket && existsSync(socket) ? socket : undefined;
}

function hyprlandEvent(session: Session, text: string): Signal[] {
  const socket = hyprlandSocket(session, '.socket2.sock');
  return socket ? [{ socket, text }] : [];
}

/** Hyprland tells of each layer that a program opens under this name. */
export const hyprlandLayerOpened = (session: Session, name: string): Signal[] =>
  hyprlandEvent(session, `openlayer>>${name}\n`);

/** The same, and of each that it closes. */
export const hyprlandLayerChanged = (session: Session, name: string): Signal[] =>
  hyprlandEvent(session, `layer>>${name}\n`);
