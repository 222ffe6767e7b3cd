// Published palettes. Where the makers have no package, these are the values of their own themes.
import { flavorEntries } from '@catppuccin/palette';
import { variantColors } from '@rose-pine/palette';
import { once } from '../../../config/lazy.ts';
import { isDark } from '../color/contrast.ts';
import type { Hex } from '../color/hex.ts';
import { distance, toOklch } from '../color/oklch.ts';
import type { Scheme } from '../scheme/scheme.ts';

export interface Flavor {
  name: string;
  family: string;
  ground: Hex;
  text: Hex;
  /** The palette's usual accent comes first. */
  accents: Hex[];
  /** All of them. In the flavours of one family, the same place holds the same role. */
  colors: Hex[];
}

/** Its greys start with the ground and the text. */
function flavor(family: string, name: string, greys: string, accents: string): Flavor {
  const listed = (digits: string) => digits.match(/\w{6}/g)?.map((one) => `#${one}`) ?? [];
  const colors = listed(`${greys} ${accents}`);
  const [ground = '', text = ''] = colors;
  return { name: `${family} ${name}`.trim(), family, ground, text, accents: listed(accents), colors };
}

const catppuccin = () =>
  flavorEntries.toReversed().map(([, { name, colors, colorEntries, ansiColorEntries }]) => {
    const some = (accent: boolean) => colorEntries.flatMap(([, one]) => (one.accent === accent ? one.hex : []));
    const bright = ansiColorEntries.slice(1, 7).map(([, one]) => one.bright.hex);
    const greys = [colors.base.hex, ...some(false)];
    return flavor('Catppuccin', name, greys.join(), [colors.mauve.hex, ...some(true), ...bright].join());
  });

const rosePine = () =>
  Object.entries({ main: '', moon: 'Moon', dawn: 'Dawn' }).map(([id, name]) => {
    const colors: Record<string, { hex: string }> = variantColors[id as keyof typeof variantColors];
    const some = (roles: string) => roles.replace(/\w+/g, (role) => colors[role]?.hex ?? '');
    const greys = some('base text surface overlay muted subtle highlightLow highlightMed highlightHigh');
    return flavor('Rosé Pine', name, greys, some('iris love gold rose pine foam'));
  });

function tokyoNight() {
  const greys = 'a9b1d6 3b4261 565f89 545c7e 737aa2 414868 292e42';
  const accents = `7aa2f7 f7768e ff9e64 e0af68 9ece6a 73daca 1abc9c 7dcfff bb9af7 9d7cd8 db4b4b ff007c 3d59a1 2ac3de
    0db9d7 89ddff b4f9f8 394b70 41a6b5 449dab 6183bb 914c54 ff899d 9fe044 faba4a 8db0ff c7a9ff a4daff`;
  const moon = `82aaff ff757f ff966c ffc777 c3e88d 4fd6be 4fd6be 86e1fc c099ff fca7ea c53b53 ff007c 3e68d7 65bcff
    0db9d7 89ddff b4f9f8 394b70 41a6b5 b8db87 7ca1f2 e26a75 ff8d94 c7fb6d ffd8ab 9ab8ff caabff b2ebff`;
  const day = `2e7de9 f52a65 b15c00 8c6c3e 587539 387068 118c74 007197 9854f1 7847bd c64343 d20065 7890dd 188092
    07879d 006a83 2e5857 92a6d5 38919f 4197a4 506d9c c47981 ff4774 5c8524 a27629 358aff a463ff 007ea8`;
  return [
    ['', `1a1b26 c0caf5 16161e 0c0e14 15161e 283457 1f2231 ${greys}`, `${accents} 27a1b9 243e4a 4a272f`],
    ['Storm', `24283b c0caf5 1f2335 1b1e2d 1d202f 2e3c64 272d43 ${greys}`, `${accents} 29a4bd 2b485a 52313f`],
    [
      'Moon',
      '222436 c8d3f5 1e2030 191b29 1b1d2b 2d3f76 252a3f 828bb8 3b4261 636da6 545c7e 737aa2 444a73 2f334d',
      `${moon} 589ed7 2a4556 4b2a3d`,
    ],
    [
      'Day',
      'e1e2e7 3760bf d0d5e3 c1c9df b4b5b9 b7c1e3 d5d9e4 6172b0 a8aecb 848cb5 8990b3 68709a a1a6c5 c4c8da',
      `${day} 4094a3 b7ced5 dababe`,
    ],
  ].map(([name = '', greys = '', accents = '']) => flavor('Tokyo Night', name, greys, accents));
}

/** For palettes in a dark and a light form, each with three strengths of ground. */
const strengths = (family: string, tone: string, grounds: string[], greys: string, accents: string) =>
  ['', ' Hard', ' Soft'].map((name, index) =>
    flavor(family, tone + name, grounds[index]?.replace(' ', ` ${greys} `) ?? '', accents),
  );

const GRUVBOX_SHARED = 'd65d0e cc241d 98971a d79921 458588 b16286 689d6a';
const gruvbox = () => [
  ...strengths(
    'Gruvbox',
    'Dark',
    ['282828 1d2021 32302f', '1d2021 282828 32302f', '32302f 1d2021 282828'],
    'ebdbb2 3c3836 504945 665c54 7c6f64 928374 a89984 bdae93 d5c4a1 fbf1c7',
    `fe8019 fb4934 b8bb26 fabd2f 83a598 d3869b 8ec07c ${GRUVBOX_SHARED}`,
  ),
  ...strengths(
    'Gruvbox',
    'Light',
    ['fbf1c7 f9f5d7 f2e5bc', 'f9f5d7 fbf1c7 f2e5bc', 'f2e5bc f9f5d7 fbf1c7'],
    '3c3836 ebdbb2 d5c4a1 bdae93 a89984 928374 7c6f64 665c54 504945 282828',
    `af3a03 9d0006 79740e b57614 076678 8f3f71 427b58 ${GRUVBOX_SHARED}`,
  ),
];

const everforest = () => [
  ...strengths(
    'Everforest',
    'Dark',
    [
      '2d353b 343f44 3d484d 475258 4f585e 56635f 232a2e 543a48 514045 4d4c43 425047 3a515d 4a444e',
      '272e33 2e383c 374145 414b50 495156 4f5b58 1e2326 4c3743 493b40 45443c 3c4841 384b55 463f48',
      '333c43 3a464c 434f55 4d5960 555f66 5d6b66 293136 5c3f4f 59464c 55544a 48584e 3f5865 4e4953',
    ],
    'd3c6aa 7a8478 859289 9da9a0',
    '7fbbb3 e67e80 e69875 dbbc7f a7c080 83c092 d699b6',
  ),
  ...strengths(
    'Everforest',
    'Light',
    [
      'fdf6e3 f4f0d9 efebd4 e6e2cc e0dcc7 bdc3af efebd4 eaedc8 fde3da faedcd f0f1d2 e9f0e9 fae8e2',
      'fffbef f8f5e4 f2efdf edeada e8e5d5 bec5b2 f2efdf f0f2d4 ffe7de fef2d5 f3f5d9 ecf5ed fceced',
      'f3ead3 eae4ca e5dfc5 ddd8be d8d3ba b9c0ab e5dfc5 e1e4bd fadbd0 f1e4c5 e5e6c5 e1e7dd f1ddd4',
    ],
    '5c6a72 a6b0a0 939f91 829181',
    '3a94c5 f85552 f57d26 dfa000 8da101 35a77c df69ba',
  ),
];

const NORD = '88c0d0 8fbcbb 81a1c1 5e81ac bf616a d08770 ebcb8b a3be8c b48ead';

export const flavors = once((): Flavor[] => [
  ...catppuccin(),
  ...rosePine(),
  ...tokyoNight(),
  ...gruvbox(),
  ...everforest(),
  flavor('Nord', '', '2e3440 d8dee9 3b4252 434c5e 4c566a e5e9f0 eceff4', NORD),
  // A family of its own: its accents are the dark form's, and what was text in them could not be read.
  flavor('Nord Light', '', 'eceff4 2e3440 e5e9f0 d8dee9 4c566a 434c5e 3b4252', NORD),
  flavor(
    'Dracula',
    '',
    '282a36 f8f8f2 44475a 6272a4 343746 424450 21222c 191a21',
    'bd93f9 ff5555 ffb86c f1fa8c 50fa7b 8be9fd ff79c6',
  ),
  flavor(
    'Dracula',
    'Alucard',
    'fffbeb 1f1f1f cfcfde 6c664b dedccf ece9df ceccc0 bcbab3',
    '644ac9 cb3a2a a34d14 846e15 14710a 036a96 a3144d',
  ),
]);

/** Terminal themes of one name differ a little, most of all in which of the palette's grounds they take. */
export function flavorOfScheme({ background, foreground, colors }: Scheme): Flavor | undefined {
  const gap = ({ ground }: Flavor) => distance(toOklch(ground), toOklch(background));
  const cost = (one: Flavor) => gap(one) - (one.colors.includes(background) ? 0.05 : 0);
  return flavors()
    .filter(({ accents }) => new Set(colors.filter((color) => accents.includes(color))).size >= 4)
    .filter((one) => one.colors.includes(background) || one.colors.includes(foreground))
    .filter((one) => isDark(one.ground) === isDark(background) && gap(one) < 0.06)
    .sort((a, b) => cost(a) - cost(b))[0];
}
