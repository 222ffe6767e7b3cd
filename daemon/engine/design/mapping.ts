// From the colours of a design to those of a scheme.
import { type Hex, isHex } from '../color/hex.ts';
import { interfaceRoles } from '../scheme/interface-roles.ts';
import { namedColors, type Scheme, SLOT_NAMES } from '../scheme/scheme.ts';
import { rolesInDesign } from './roles.ts';
import type { DesignPins, Found, Sheet } from './types.ts';

export interface Design {
  name: string;
  sheets: Sheet[];
}

const ACCENTS = ['accent', 'secondary', 'error', 'success', 'warning', 'info', 'selection'];
/** What a pin may name, and what a colour's role is called. */
export const ROLE_NAMES: string[] = [
  ...['sunken', 'background', 'surface', 'overlay', 'border', 'outline', 'text', 'muted'],
  ...ACCENTS.flatMap((name) => [name, `on_${name}`]),
  ...SLOT_NAMES,
  'foreground',
  'cursor',
];

export function designsOf(sheets: Sheet[]): Design[] {
  return sheets.length ? [{ name: 'your own', sheets }] : [];
}

export function mappingFor(
  design: Design,
  scheme: Scheme,
  pins: DesignPins = {},
): (found: Found) => { color: Hex; role: string } {
  const use = ({ color, key }: Found) => ({
    color,
    as: /background|bg|base/.test(key) ? ('ground' as const) : ('text' as const),
  });
  const roleOf = rolesInDesign(design.sheets.flatMap(({ colors }) => colors.map(use)));
  const colors: Record<string, Hex> = { ...namedColors(scheme), ...interfaceRoles(scheme) };
  return (found) => {
    const pin = pins[found.color] ?? '';
    const role = ROLE_NAMES.includes(pin) ? pin : roleOf(use(found));
    return { color: isHex(pin) ? pin : (colors[role] ?? found.color), role };
  };
}
