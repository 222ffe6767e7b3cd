import { connect, type Socket } from 'node:net';
import { Monitor } from '../../processes/monitor.ts';
import { findProgram } from '../../processes/programs.ts';
import { POLL_MS, watchFolder } from '../../watch/watch-folder.ts';
import { watchBus } from '../bus.ts';
import type { Session, Signal, SocketSignal } from './probe.ts';

export interface Listener {
  /** Starts again if it has ended. */
  revive?(): void;
  close(): void;
}

/** Nothing where its command is not installed. */
export function listen(signal: Signal, session: Session, heard: (printed?: Buffer) => void): Listener | undefined {
  if ('socket' in signal) return listenToSocket(signal, heard);
  if ('bus' in signal) {
    const address = () => session.env.DBUS_SESSION_BUS_ADDRESS;
    const watch = watchBus(address, signal.bus, () => heard());
    // The answer may have changed before the subscription began.
    void watch.ready.then((isOn) => isOn && heard());
    return watch;
  }
  if ('folder' in signal) {
    const event = (kind: string, name: string | undefined) => {
      if (kind === 'rename' && (name ?? signal.prefix).startsWith(signal.prefix)) heard();
    };
    // Such a file is gone again long before a poll could see it, so a timer stands in.
    let timer: NodeJS.Timeout | undefined;
    const needsPolling = () => {
      timer ??= setInterval(heard, POLL_MS);
    };
    const watch = watchFolder(signal.folder, { event, needsPolling, warn() {} });
    return {
      close() {
        clearInterval(timer);
        watch.close();
      },
    };
  }
  if (!findProgram(signal.command[0] ?? '')) return undefined;
  return new Monitor(signal.command, heard, () => session.env);
}

function listenToSocket({ socket: path, text, request }: SocketSignal, heard: () => void): Listener {
  let socket: Socket | undefined;
  function revive(): void {
    if (socket && !socket.destroyed) return;
    let tail = '';
    socket = connect(path, heard).setEncoding('latin1');
    socket.on('error', () => {});
    if (request) socket.write(request, 'latin1');
    socket.on('data', (chunk: string) => {
      if ((tail + chunk).includes(text)) heard();
      tail = (tail + chunk).slice(1 - text.length);
    });
  }
  revive();
  return { revive, close: () => socket?.destroy() };
}
