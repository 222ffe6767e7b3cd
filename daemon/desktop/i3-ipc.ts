// The protocol of sway and i3: a magic word, the payload's length and the message's type, then JSON.
import { connect } from 'node:net';
import { orNothing } from '../../config/messages/errors.ts';
import type { SocketSignal } from './probes/probe.ts';

const MAGIC = 'i3-ipc';
const HEADER_BYTES = MAGIC.length + 8;
const TYPES = { command: 0, workspaces: 1, subscribe: 2, outputs: 3, bars: 6 };
const PATIENCE_MS = 5000;

function message(type: keyof typeof TYPES, payload: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES, MAGIC);
  header.writeUInt32LE(Buffer.byteLength(payload), MAGIC.length);
  header.writeUInt32LE(TYPES[type], MAGIC.length + 4);
  return Buffer.concat([header, Buffer.from(payload)]);
}

/** Such an event has a `change`, which `text` may narrow. */
export function i3Event(socket: string, event: string, text = '"change"'): SocketSignal {
  return { socket, request: message('subscribe', JSON.stringify([event])).toString('latin1'), text };
}

/** Each of these replies is a list. Nothing where none comes. */
export function askI3<Item = Record<string, unknown>>(
  path: string,
  type: keyof typeof TYPES,
  payload = '',
): Promise<Item[] | undefined> {
  return new Promise((resolve) => {
    let received = Buffer.of();
    const socket = connect(path).setTimeout(PATIENCE_MS, () => socket.destroy());
    socket.on('error', () => {}).on('close', () => resolve(undefined));
    socket.on('data', (chunk: Buffer) => {
      received = Buffer.concat([received, chunk]);
      if (received.length < HEADER_BYTES || received.length < HEADER_BYTES + received.readUInt32LE(MAGIC.length))
        return;
      const reply = orNothing(() => JSON.parse(`${received.subarray(HEADER_BYTES)}`));
      resolve(Array.isArray(reply) ? reply : undefined);
      socket.destroy();
    });
    socket.write(message(type, payload));
  });
}
