import type { AppCode } from '../../daemon/apps/contract.ts';
import { watched } from '../../daemon/apps/own-design.ts';
import { hasLine } from '../../daemon/apps/search.ts';
import { adoptedSeat } from '../../daemon/disk/seats.ts';

const OWN_COLORS = /^\s*(foreground|(horizontal_)?gradient_color_\d)\s*=\s*(?!default)\S/;

export default {
  // Any part of tinge's gradient would hide the user's colour, or lengthen their gradient.
  revise: (rendered, { target, watch }) =>
    adoptedSeat(target) && hasLine(watched(target, watch), OWN_COLORS) ? '' : rendered,
} satisfies AppCode;
