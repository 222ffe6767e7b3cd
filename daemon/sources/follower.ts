import { causeOf } from '../../config/failure.ts';
import { expandPath } from '../../config/paths.ts';
import type { Settings } from '../../config/settings.ts';
import { type Stamp, stampOf } from '../system/stamp.ts';
import { findPicture } from './picture-path.ts';

/** What a source showed when it was last dealt with. */
export interface Seen {
  picture: string;
  stamp: string;
  hash?: string;
}

/** A source that shows something other than what was last seen there. */
export interface Change {
  source: string;
  picture: string;
  stamp: Stamp;
  at: number;
}

/** Compares what the sources say now with what they said before. It keeps no events, so it cannot miss one. */
export class Follower {
  /** Every path that the last look depended on. */
  paths: string[] = [];
  private faults = new Map<string, { message: string; stamp?: string }>();

  constructor(private readonly seen: Record<string, Seen>) {}

  get errors(): string[] {
    return [...this.faults.values()].map(({ message }) => message);
  }

  look(settings: Settings, { retry }: { retry: boolean }): Change[] {
    const failed = retry ? undefined : this.faults.get('path');
    this.faults = new Map();
    this.paths = [];
    const path = settings['wallpaper.path'];
    if (!path) return [];
    try {
      const { picture, changedAt } = findPicture(expandPath(path), (read) => this.paths.push(read));
      const stamp = stampOf(picture);
      if (failed?.stamp === stamp.id) this.faults.set('path', failed);
      else if (this.seen.path?.picture !== picture || this.seen.path.stamp !== stamp.id) {
        return [{ source: 'path', picture, stamp, at: changedAt }];
      }
    } catch (error) {
      this.faults.set('path', { message: causeOf(error) });
    }
    return [];
  }

  /** Marks a change as dealt with, and says whether it was one: a file written again with the same picture is none. */
  accept({ source, picture, stamp }: Change, hash?: string): boolean {
    const before = this.seen[source];
    // A fresh stamp proves nothing, so the content is compared once more at the next look.
    this.seen[source] = { picture, stamp: hash && stamp.fresh ? '' : stamp.id, hash };
    return before?.picture !== picture || before.hash !== hash;
  }

  /** The picture is not tried again until it changes. */
  reject({ source, stamp }: Change, error: unknown): void {
    this.faults.set(source, { message: causeOf(error), stamp: stamp.fresh ? undefined : stamp.id });
  }
}
