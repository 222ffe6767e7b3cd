// From the colours of a design to those of a scheme.
import { once } from '../../../config/lazy.ts';
import { type Hex, isHex } from '../color/hex.ts';
import { fromOklch } from '../color/oklch.ts';
import { interfaceRoles } from '../scheme/interface-roles.ts';
import { namedColors, type Scheme } from '../scheme/scheme.ts';
import type { Design } from './designs.ts';
import { ROLE_NAMES, roleOf } from './roles.ts';
import { inFlavor, settled } from './settle.ts';
import type { DesignPins, Found } from './types.ts';
import { useOf } from './uses.ts';
import { offerOf } from './wishes.ts';

export { type Design, designsOf } from './designs.ts';

export { ROLE_NAMES };

export function mappingFor(
  design: Design,
  scheme: Scheme,
  pins: DesignPins = {},
): (found: Found) => { color: Hex; role: string } {
  const offer = offerOf(scheme);
  const roles = once((): Record<string, Hex> => ({ ...namedColors(scheme), ...interfaceRoles(scheme) }));
  const { look } = design;
  const places = once(() => settled(look, offer));

  return (found) => {
    const { shade, role, isAccent, isShadow } = design.roles.get(found) ?? roleOf(useOf(found), look);

    const pin = pins[found.color];
    if (isHex(pin)) return { color: pin, role };
    if (pin && ROLE_NAMES.includes(pin)) return { color: roles()[pin] ?? found.color, role: pin };
    if (!found.alpha || (offer.flavor && offer.flavor === look.flavor)) return { color: found.color, role };
    const isKin = look.flavor && look.flavor.family === offer.flavor?.family;
    if (isShadow && !(isKin && look.flavor?.colors.includes(shade.hex))) {
      const { l, c, h } = offer.ground;
      return { color: fromOklch({ l: Math.min(shade.l, l), c: Math.min(c, shade.l / 8), h }), role };
    }
    if (isKin && look.flavor && offer.flavor) return { color: inFlavor(shade, look.flavor, offer.flavor), role };
    return { color: places()(shade, isAccent), role };
  };
}
