// Dithering and halftones draw a colour with dots of others. A viewer sees the mixture, and so should a sample.
import { type Pixels, rawPicture } from '../picture.ts';

const PROBES = { across: 24, pixels: 24, jump: 40, least: 0.1 };

/** A block is four quarters. Dots vary much within a quarter, and leave the quarters alike; a photo's details do not. */
const QUARTER = 4;
const BLOCK = QUARTER * 2;
/** Of the variance within quarters: the least that matters, and its least ratio to the variance between them. */
const SURELY_DOTS = { variance: 36, ratio: 10 };
const MAYBE_DOTS = { variance: 16, ratio: 1.5 };
/** A photo of grass has 4% of such blocks. */
const LEAST_DOTTED = 0.22;
/** On a screen, each pixel of a smaller picture is a large square. */
const LEAST_SIDE = 64;
const GLANCE_STRIDE = 4;
const STRIPE_RATIO = 6;
const BLUR_SIGMA = 1.8;

type Block = ReturnType<typeof blockAt>;

/** Whether colours jump to and fro along the rows, so that a few pixels cannot stand for those around them. */
export function isGrainy({ data, width, height }: Pixels): boolean {
  let grainy = 0;
  for (let probe = 0; probe < PROBES.across ** 2; probe++) {
    const y = Math.floor((probe * height) / PROBES.across ** 2);
    const x = Math.floor(((probe % PROBES.across) * width) / PROBES.across);
    const start = (y * width + x) * 4;
    let jumps = 0;
    for (let at = start; at < start + PROBES.pixels * 4; at += 4) {
      const gap = (channel: number) => Math.abs((data[at + channel] ?? 0) - (data[at + channel + 4] ?? 0));
      if (data[at + 3] && Math.max(gap(0), gap(1), gap(2)) >= PROBES.jump) jumps++;
    }
    if (jumps >= 3) grainy++;
  }
  return grainy >= PROBES.least * PROBES.across ** 2;
}

/** Blurs the dots that shrinking was too slight to mix. A picture with few such parts is left as it is. */
export async function withDotsMixed(pixels: Pixels): Promise<Pixels> {
  const { width, height } = pixels;
  if (Math.max(width, height) < LEAST_SIDE) return pixels;
  // A glance at a few blocks clears most pictures.
  if (dottedShare(pixels, BLOCK * GLANCE_STRIDE) < LEAST_DOTTED / 2) return pixels;
  if (dottedShare(pixels, BLOCK) < LEAST_DOTTED) return pixels;

  const blurred = await rawPicture(pixels)().blur({ sigma: BLUR_SIGMA, minAmplitude: 0.05 }).raw().toBuffer();
  const data = Uint8Array.from(pixels.data);
  for (const { left, top } of visibleBlocks(pixels, BLOCK).filter((block) => hasDots(block, MAYBE_DOTS))) {
    for (let y = top; y < top + BLOCK; y++) {
      const start = (y * width + left) * 4;
      for (let at = start; at < start + BLOCK * 4; at += 4) blurred.copy(data, at, at, at + 3);
    }
  }
  return { data, width, height };
}

const hasDots = ({ within, between }: Block, { variance, ratio }: typeof SURELY_DOTS): boolean =>
  within > variance && within > between * ratio;

function dottedShare(pixels: Pixels, stride: number): number {
  const blocks = visibleBlocks(pixels, stride);
  const dotted = blocks.filter((block) => hasDots(block, SURELY_DOTS) && !isStriped(pixels, block));
  return dotted.length / (blocks.length || 1);
}

/** The grain of wood is as fine as dots, but varies in one direction only. */
function isStriped({ data, width }: Pixels, { left, top }: Block): boolean {
  let across = 0;
  let down = 0;
  for (let y = top; y < top + BLOCK - 1; y++) {
    const start = (y * width + left) * 4;
    for (let at = start; at < start + (BLOCK - 1) * 4; at++) {
      across += ((data[at] ?? 0) - (data[at + 4] ?? 0)) ** 2;
      down += ((data[at] ?? 0) - (data[at + width * 4] ?? 0)) ** 2;
    }
  }
  return Math.max(across, down) > STRIPE_RATIO * Math.min(across, down);
}

function visibleBlocks(pixels: Pixels, stride: number): Block[] {
  const { data, width, height } = pixels;
  const blocks: Block[] = [];
  if (Math.min(width, height) < BLOCK) return blocks;
  for (let y = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride) {
      const block = blockAt(pixels, Math.min(x, width - BLOCK), Math.min(y, height - BLOCK));
      if (data[(block.top * width + block.left) * 4 + 3]) blocks.push(block);
    }
  }
  return blocks;
}

function blockAt({ data, width }: Pixels, left: number, top: number) {
  let within = 0;
  let between = 0;
  for (let channel = 0; channel < 3; channel++) {
    let squares = 0;
    let means = 0;
    let meanSquares = 0;
    for (let quarter = 0; quarter < 4; quarter++) {
      const corner = ((top + (quarter >> 1) * QUARTER) * width + left + (quarter & 1) * QUARTER) * 4 + channel;
      let sum = 0;
      for (let y = 0; y < QUARTER; y++) {
        for (let x = 0; x < QUARTER; x++) {
          const value = data[corner + (y * width + x) * 4] ?? 0;
          sum += value;
          squares += value * value;
        }
      }
      means += sum / QUARTER ** 2;
      meanSquares += (sum / QUARTER ** 2) ** 2;
    }
    within += squares / BLOCK ** 2 - meanSquares / 4;
    between += meanSquares / 4 - (means / 4) ** 2;
  }
  return { left, top, within: within / 3, between: between / 3 };
}
