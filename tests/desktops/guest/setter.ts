import { endure, manyChanges } from './endurance.ts';
import type { Lab } from './lab.ts';
import { Program } from './program.ts';
import { type Frame, pixelsOf } from './screen.ts';
import { follows, PICTURES, type Picture, pictureAt, schemeOf } from './tinge.ts';

export interface Setter {
  /** Sets the wallpaper as its user would. */
  set(path: string): Promise<unknown>;
  /** The resident process that draws it, if any, and how to start that again. Some are replaced at each change. */
  resident?: { name: string; start(): unknown; isReplaced?: boolean };
  /** Waits for whatever else must have the picture's colours. */
  alsoShows?(picture: Picture): Promise<void>;
}

/** A shade from the middle of the picture. */
function hasPicture(picture: Picture, frame: Frame): boolean {
  const middle = Buffer.from(PICTURES[picture].map((channel) => channel * 0.8));
  return pixelsOf(`#${middle.toString('hex')}`, frame, 8) > 1000;
}

/** The picture and a terminal in its colours are on the screen together. */
export async function desktopShows(lab: Lab, picture: Picture, when = ''): Promise<void> {
  await follows(lab, picture);
  const { background } = await schemeOf(lab, picture);
  const isRight = (frame: Frame) => hasPicture(picture, frame) && pixelsOf(background, frame) > 5000;
  await lab.screenIs(`${picture} ${when}`.trim(), isRight, background);
}

/** With the daemon running and a terminal open: each picture is followed, and the setter comes to no harm. */
export async function trySetter(lab: Lab, { set, resident, alsoShows }: Setter): Promise<void> {
  const change = (picture: Picture) => set(pictureAt(lab, picture));
  async function shows(picture: Picture, when?: string) {
    await desktopShows(lab, picture, when);
    await alsoShows?.(picture);
  }
  for (const picture of ['red', 'blue'] as const) {
    await change(picture);
    await shows(picture);
  }
  if (!resident) return manyChanges({ change, shows });
  const program = () => Program.named(resident.name)[0] ?? new Program(resident.name, -1);
  async function restart() {
    await lab.stop(program());
    await resident?.start();
  }
  await endure(lab, { isSetter: true, isReplaced: resident.isReplaced, change, shows, program, restart });
}
