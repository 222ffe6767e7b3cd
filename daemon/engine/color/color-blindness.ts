import { convertLrgbToOklab, filterDeficiencyDeuter, filterDeficiencyProt } from 'culori/fn';
import { toLinear } from './contrast.ts';
import type { Hex } from './hex.ts';
import { clamp } from './oklch.ts';

const DEFICIENCIES = [filterDeficiencyDeuter(), filterDeficiencyProt()];

function seenWith(filter: (typeof DEFICIENCIES)[number], color: Hex) {
  // The filters' matrices hold for linear light, but culori would apply them to sRGB's values.
  const { r, g, b } = filter({ ...toLinear(color), mode: 'rgb' });
  return convertLrgbToOklab({ r: clamp(r, 0, 1), g: clamp(g, 0, 1), b: clamp(b, 0, 1) });
}

/** Distance in OKLab, for the viewer who tells these two apart worst. */
export function colorBlindDistance(first: Hex, second: Hex): number {
  const distances = DEFICIENCIES.map((filter) => {
    const [p, q] = [seenWith(filter, first), seenWith(filter, second)];
    return Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b);
  });
  return Math.min(...distances);
}
