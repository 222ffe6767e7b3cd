import type { Settings } from '../../config/settings.ts';
import type { Hex } from './color/hex.ts';
import { numberedColors, type Scheme, type Tone } from './scheme/scheme.ts';

/** What a scheme is made from. */
export type Subject = { kind: 'picture'; path: string };

/** A scheme with all that templates and hooks can know about it. */
export interface Theme {
  /** The picture's path, or the name of what stands in for one. */
  wallpaper: string;
  scheme: Scheme;
  settings: Settings;
  /** The hash of the picture's content. */
  hash?: string;
  /** Whether the picture did not have to be decoded. */
  cached: boolean;
}

/** pywal's `colors.json`, and more. */
export interface SchemeJson {
  wallpaper: string;
  alpha: string;
  special: { background: Hex; foreground: Hex; cursor: Hex };
  colors: Record<string, Hex>;
  selection: { background: Hex; foreground: Hex };
  mode: Tone;
}

export function schemeJson({ wallpaper, scheme, settings }: Theme): SchemeJson {
  return {
    wallpaper,
    alpha: String(settings.alpha),
    special: { background: scheme.background, foreground: scheme.foreground, cursor: scheme.cursor },
    colors: numberedColors(scheme),
    selection: { background: scheme.selectionBackground, foreground: scheme.selectionForeground },
    mode: scheme.mode,
  };
}
