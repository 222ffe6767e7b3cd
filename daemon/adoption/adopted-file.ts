import {
  existsSync,
  lutimesSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { uptime } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import { diff3Merge } from 'node-diff3';
import { editableText, encodeVerbatim } from '../../config/files/encodings.ts';
import { readBytes } from '../../config/files/read-file.ts';
import { LIMITS } from '../../config/limits.ts';
import { orNothing, TingeError } from '../../config/messages/errors.ts';
import type { Shared } from '../apps/contract.ts';
import { hasBlock } from '../apps/edits/block.ts';
import { splitLines } from '../apps/edits/syntax.ts';
import { withoutEdits } from '../apps/edits/undo-edit.ts';
import { BACKUPS, keepCopy } from '../apps/undo/backups.ts';
import { isThere, realPath } from '../disk/links.ts';
import { isLiveLink, liveOf, makeFolderOf, nearLiveOf, removeLive, renewLink } from '../disk/live-files.ts';
import { isReadOnly } from '../disk/read-only.ts';
import { removeIfEmpty, replaceFile } from '../disk/replace-file.ts';
import { reviseFile } from '../disk/revise-file.ts';
import { adoptedSeat, nextStep, sourceOf } from '../disk/seats.ts';
import { stampOf } from '../disk/stamp.ts';
import { findColors } from '../engine/design/find.ts';
import type { Sheet } from '../engine/design/types.ts';
import { appsOf, respelled } from './apps-of.ts';
import { markOf, pairsBehind, wasShown } from './history.ts';
import { inOwnColors } from './own-colors.ts';
import { finishRefill, giveName, isRegular, linkNeighbors, refill, reseat, unlinkNeighbors } from './seat.ts';
import { sharedAt, staysNear, withEdits, withSource } from './shared-file.ts';

/** With the keys of the block that an app keeps in the live copy. */
export interface Text {
  text: string;
  keys?: string[];
}

export const sheetOf = (path: string, text: string): Sheet => ({ path, text, colors: findColors(text, path) });

const read = (path: string) => readBytes(path, LIMITS.outputBytes);
const holds = (path: string, content?: Buffer) =>
  Boolean(content && orNothing(() => readFileSync(path).equals(content)));

/** Once no editor is half way through saving it. */
async function whenSaved(path: string): Promise<Buffer | undefined> {
  let saved: Buffer | undefined;
  await reviseFile(path, (content) => {
    saved = content;
    return content;
  });
  return saved;
}

/** Keeps the three parts of an adopted file in step: the user's source, the live copy, and the link at its seat. */
export class AdoptedFile {
  readonly source: string;
  readonly live: string;
  sheet: Sheet;
  /** They last until the next edit. */
  warnings: string[] = [];
  private readonly shared: Shared | undefined;
  private readonly basePath: string;
  private readonly linkText: string;
  private sourceStamp: string | undefined;
  /** The source as the live copy was made from it. */
  private base: Text | undefined;
  /** What the source, the live copy and any file that was saved over the link held when they were last dealt with. */
  private seen: { source?: Buffer; live?: Buffer; seat?: Buffer } = {};

  constructor(readonly seat: string) {
    this.shared = sharedAt(seat);
    [this.source, this.live] = [sourceOf(seat), staysNear(seat) ? nearLiveOf(seat) : liveOf(seat)];
    this.linkText = relative(dirname(seat), this.live);
    this.basePath = join(dirname(this.live), `.${basename(seat)}.base`);
    this.sheet = { path: seat, text: '', colors: [] };
  }

  isEdited(): boolean {
    return this.isStirred() || !holds(this.live, this.seen.live);
  }

  /** The quick part of that. An edit of the live copy shows anyway when that is replaced. */
  isStirred(): boolean {
    const stamp = orNothing(() => stampOf(this.source));
    const isSame = stamp && (stamp.id === this.sourceStamp || holds(this.source, this.seen.source));
    this.sourceStamp = isSame && !stamp.fresh ? stamp.id : undefined;
    return !isSame || (!this.isLinked() && this.isWanted());
  }

  /** Brings into the source whatever has been saved through the link or over it. */
  async takeEdits(): Promise<void> {
    this.warnings = [];
    finishRefill(this.seat);
    await this.fold(await whenSaved(this.live));
    this.seen.seat = isRegular(this.seat) ? await whenSaved(this.seat) : undefined;
    if (this.seen.seat && !holds(this.source, this.seen.seat)) await this.fold(this.seen.seat, 'seat');
    if (!isLiveLink(this.seat) && nextStep(this.seat) && this.isWanted()) {
      // A style switcher has chosen another file.
      if (isRegular(this.source)) keepCopy(this.seat, read(this.source));
      rmSync(this.source, { force: true });
      giveName(this.seat, this.source);
    }
    this.seen.source = (await whenSaved(realPath(this.source))) ?? read(this.source);
    const { text } = editableText(this.seen.source);
    if (text !== this.sheet.text) this.sheet = this.shared ? { ...this.sheet, text } : sheetOf(this.seat, text);
  }

  /** Says whether it was written. A live copy that holds a new edit is not. `changed` is told as soon as it can be read. */
  async show({ text, keys }: Text, changed: () => unknown): Promise<boolean> {
    const content = this.shared ? this.sharedContent(this.shared) : editableText(this.seen.source).encode(text);
    const [before, wasLinked] = [this.seen.live, this.isLinked()];
    const isNewSource = this.base?.text !== this.sheet.text || !before;
    if (isNewSource) {
      makeFolderOf(this.live);
      if (!this.shared) linkNeighbors(this.seat, text);
    }
    if (!before) replaceFile(this.live, content, statSync(this.source).mode & 0o7777);
    // One that needs no new colours may hold an edit all the same.
    let isWritten = !before || !content.equals(before) || holds(this.live, before);
    const revise = (old?: Buffer) => {
      isWritten = Boolean(before && old?.equals(before));
      return isWritten ? content : old;
    };
    const announce = () => {
      // Its colours are not tinge's to tell of, and a reload would have it saved again.
      if (this.shared) return;
      // For a program that watches the link's folder.
      const isWatched = appsOf(this.seat)[0]?.code.watchesFile;
      if (wasLinked) orNothing(() => (isWatched ? reseat(this.seat) : lutimesSync(this.seat, new Date(), new Date())));
      return changed();
    };
    if (before && !content.equals(before))
      await reviseFile(this.live, revise, { shown: announce, isDisposable: () => true });
    if (!isWritten) return false;
    this.seen.live = content;
    if (isNewSource || `${keys}` !== `${this.base?.keys}`) this.setBase({ text: this.sheet.text, keys });
    const mustLink = !this.isLinked() && this.isWanted();
    // In one step, since a desktop that saves it many times in a row would take a missing file for an empty one.
    if (mustLink && this.seen.seat && this.shared) {
      if (holds(this.seat, this.seen.seat)) renewLink(this.seat, this.linkText);
    } else if (mustLink && this.seen.seat)
      await refill(this.seat, this.seen.seat, () => symlinkSync(this.linkText, this.seat));
    else if (mustLink && this.isSpareLink()) renewLink(this.seat, this.linkText);
    if (mustLink || !before) announce();
    return true;
  }

  /** Puts the source back at its seat, with every edit. */
  async release(): Promise<void> {
    // What is left of a source that has gone is better than nothing.
    const rest = existsSync(this.source) ? undefined : (this.readBase()?.text ?? '');
    if (rest !== undefined) replaceFile(this.source, encodeVerbatim(rest));
    const putBack = () => {
      // It goes back as it stands, so that the undo of the desktop's settings finds them and tells open windows.
      const standing = this.shared && this.sharedContent(this.shared);
      if (standing?.length === 0) return;
      if (!standing || holds(this.source, standing)) giveName(this.source, this.seat);
      else writeFileSync(this.seat, standing, { flag: 'wx', mode: statSync(this.source).mode });
    };
    const isTaken = () => nextStep(this.seat) && !this.isWanted();
    do await this.takeEdits();
    while (!isTaken() && !(await refill(this.seat, this.seen.seat, putBack)));
    if (isRegular(this.source)) keepCopy(this.seat, read(this.source));
    // An editor may have had the live copy open until now.
    await this.fold(await whenSaved(this.live));
    for (const path of [this.live, this.basePath, this.source]) rmSync(path, { force: true });
    removeLive(this.live);
    removeIfEmpty(dirname(this.source));
    unlinkNeighbors(this.seat);
  }

  get keys(): string[] | undefined {
    return this.base?.keys;
  }

  /** What was last saved, with what has changed in the source since. */
  private sharedContent(shared: Shared): Buffer {
    const saved = this.seen.seat ?? this.seen.live;
    const [{ text, encode }, source] = [editableText(saved ?? this.seen.source), this.sheet.text];
    const base = (this.base ?? this.readBase())?.text ?? source;
    if (saved && !/[^\0]/.test(text)) return encode(source);
    return encode(base === source ? text : withSource(text, source, base, shared));
  }

  private isLinked(): boolean {
    return orNothing(() => readlinkSync(this.seat)) === this.linkText;
  }

  /** An old link of tinge's, or a choice that the source has taken over. Anything else has come since the last look. */
  private isSpareLink(): boolean {
    const chosen = nextStep(this.seat);
    return isLiveLink(this.seat) || (chosen !== undefined && chosen === nextStep(this.source));
  }

  /** Not where the user has removed the link, or has made it lead to a file that follows by itself. */
  private isWanted(): boolean {
    const chosen = !isLiveLink(this.seat) && nextStep(this.seat);
    return chosen ? existsSync(chosen) && !adoptedSeat(chosen) : isThere(this.seat);
  }

  private async fold(saved: Buffer | undefined, from: 'live' | 'seat' = 'live'): Promise<void> {
    const isKnown = !saved || this.seen[from === 'live' ? 'live' : 'source']?.equals(saved);
    const base = isKnown ? undefined : (this.readBase() ?? { text: editableText(read(this.source)).text });
    const edited = saved && base && this.editIn(saved, base, from === 'live');
    if (base && edited !== undefined && edited !== base.text) {
      await this.mergeIntoSource(base.text, edited);
      // Only an edit of the live copy moves it on.
      if (from === 'live') this.setBase({ ...base, text: edited });
    }
    if (from === 'live') this.seen.live = saved;
  }

  /** A saved text in the user's own colours. Nothing where it is only tinge's work. */
  private editIn(saved: Buffer, base: Text, isLive: boolean): string | undefined {
    const { text } = editableText(saved);
    // A power cut can leave it empty.
    if (this.shared) return /[^\0]/.test(text) ? withEdits(base.text, text, this.shared) : undefined;
    if (wasShown(markOf(base.text, text))) return undefined;
    const own = hasBlock(text) ? withoutEdits(text, [{ kind: 'block', keys: base.keys }], base.text, this.seat) : text;
    const [sheet, source] = [sheetOf(this.seat, respelled(own, this.seat, 'own')), sheetOf(this.seat, base.text)];
    const colorsOf = ({ colors }: Sheet) => new Set(colors.map(({ color }) => color));
    const { pairs, explained } = pairsBehind(colorsOf(source), colorsOf(sheet));
    // Neither the live copy nor the history waits for the disk, so a power cut can leave them empty or at odds.
    const isFromEarlierBoot = isLive && statSync(this.live).mtimeMs < Date.now() - uptime() * 1000;
    if (!isFromEarlierBoot || (/[^\0]/.test(text) && explained * 2 >= colorsOf(source).size))
      return inOwnColors(sheet, source, pairs);
    const copy = join(BACKUPS, keepCopy(this.seat, saved));
    this.warnings.push(`${this.seat}: was not as tinge left it before the restart; it is kept as ${copy}`);
    return undefined;
  }

  /** The source may have changed too, as by `git pull`. */
  private async mergeIntoSource(base: string, edited: string): Promise<void> {
    const path = realPath(this.source);
    if (isReadOnly(path)) throw new TingeError(`${path}: is read-only, so the edit of ${this.seat} cannot go into it`);
    await reviseFile(path, (old) => {
      const { text, encode } = editableText(old);
      const copy = old && join(BACKUPS, keepCopy(this.seat, old));
      if (!old || text === base) return encode(edited);
      const regions = diff3Merge(splitLines(edited), splitLines(base), splitLines(text));
      if (regions.some(({ conflict }) => conflict))
        this.warnings.push(
          `${this.seat}: its edit replaces one of the same lines in ${path}, which is kept as ${copy}`,
        );
      return encode(regions.flatMap(({ ok, conflict }) => ok ?? conflict?.a ?? []).join(''));
    });
  }

  private readBase(): Text | undefined {
    this.base = orNothing(() => JSON.parse(readFileSync(this.basePath, 'utf8')));
    return this.base;
  }

  private setBase(base: Text): void {
    replaceFile(this.basePath, JSON.stringify(base), 0o600);
    this.base = base;
  }
}
