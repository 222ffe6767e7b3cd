import { notingStoreOf } from '../../desktop/controls/positions.ts';
import type { Environment } from '../../desktop/settings/store.ts';
import type { Key } from '../../desktop/settings/stores.ts';
import { hidingNewDconf } from './dconf-folder.ts';
import type { NoteOf } from './notes.ts';
import type { UndoRecord } from './record.ts';

/** Two copies of a theme take turns, since programs load one again only when its name changes. */
export const TWINS = ['tinge-a', 'tinge-b'] as const;

export const isTwin = (value = ''): boolean => /^tinge(-[ab]|twin|-\w+-(dark|light))?$/i.test(value);
export const otherTwin = (value: string | undefined): string => (value === TWINS[0] ? TWINS[1] : TWINS[0]);

/** Changes the desktop's settings for one app, and notes the user's own value of each. */
export class Settings {
  constructor(
    private readonly record: UndoRecord,
    private readonly env: Environment,
    private readonly app: string,
    private readonly changed = new Set<Key>(),
  ) {}

  read(key: Key): Promise<string | undefined> {
    const { store, names } = notingStoreOf(key);
    return store.read(this.env, ...names);
  }

  /** What tinge last set it to. */
  last(key: Key): string | undefined {
    return this.record.get('setting', key)?.ours[0];
  }

  /** The user's own value, given the present one. A choice made since tinge last set it counts. */
  own(key: Key, present: string): string {
    const note = this.record.get('setting', key);
    return isTwin(present) || note?.ours.includes(present) ? (note?.earlier ?? '') : present;
  }

  /** Whether the user has changed it since tinge set it. */
  async isChangedSince(key: Key): Promise<boolean> {
    const note = this.record.get('setting', key);
    const present = note && (await this.read(key));
    return present !== undefined && !note?.ours.includes(present);
  }

  /** It does nothing where this desktop has no such setting. */
  async set(key: Key, value: string, known?: string): Promise<void> {
    const present = known ?? (await this.read(key));
    if (present === undefined) return;
    await this.record.hold(() => {
      const note = this.record.get('setting', key);
      const earlier = this.own(key, present);
      const ours = note?.ours.includes(present) ? [value, present] : [value];
      if (!note && isTwin(present)) this.record.put({ kind: 'flag', id: 'incomplete' });
      this.record.put({ kind: 'setting', id: key, app: this.app, earlier, ours }, { flush: earlier !== note?.earlier });
    });
    if (value === present) return;
    const { store, names } = notingStoreOf(key);
    await hidingNewDconf(this.record, () => store.write(this.env, value, ...names));
    this.changed.add(key);
  }

  /** Changes it for a moment. `back` leaves it as it was, also unset, and a kill in between is undone with the rest. */
  briefly(key: Key, value: string, present: string): { away(): Promise<void>; back(): Promise<void> } {
    const { store, names } = notingStoreOf(key);
    const isTaken = this.last(key) !== undefined;
    return {
      away: async () =>
        void (isTaken ? await store.write(this.env, value, ...names) : await this.set(key, value, present)),
      back: async () => {
        await (isTaken ? store.write : (store.restore ?? store.write))(this.env, present, ...names);
        if (!isTaken) await this.leave(key);
      },
    };
  }

  /** It is the user's from now on, and no undo takes it back. */
  leave(key: Key): Promise<void> {
    return this.record.hold(() => this.record.forget({ kind: 'setting', id: key }));
  }

  /** Takes it back now, if tinge has set it. */
  async giveBack(key: Key): Promise<void> {
    const note = this.record.get('setting', key);
    if (!note) return;
    await this.restore(note);
    await this.leave(key);
  }

  /** One that the user has changed since stays as it is. Says whether it was tinge's. */
  async restore({ id, earlier, ours }: Pick<NoteOf<'setting'>, 'id' | 'earlier' | 'ours'>): Promise<boolean> {
    const { store, names } = notingStoreOf(id as Key);
    const present = (await this.read(id as Key)) ?? '';
    const isOurs = isTwin(present) || ours.includes(present);
    if (isOurs) await (store.restore ?? store.write)(this.env, earlier, ...names);
    return isOurs;
  }
}
