import { boxesIn } from '../boxes.ts';
import { type Hdr, hdrOf, PRIMARIES, type SdrCoding, sdrOf } from '../hdr/cicp.ts';

interface JxlHeader {
  width: number;
  height: number;
  mayHaveAlpha: boolean;
  /** Where it names a well-known coding that is not HDR. */
  sdr?: SdrCoding;
  hdr?: Hdr;
}

type Bits = (count: number) => number;

const SIGNATURE_BITS = 16;
/** More than the fields that are read can take. */
const HEAD_BYTES = 256;
const GREY = 1;
const CUSTOM = 2;
const SRGB = { primaries: PRIMARIES.srgb, transfer: 'srgb' } as const;
const COORDINATE_BITS = [19, 19, 20, 21];
const SIDE_BITS = [9, 13, 18, 30];
/** Width over height, for the shapes that the header can name. */
const RATIOS = [undefined, 1, 12 / 10, 4 / 3, 3 / 2, 16 / 9, 5 / 4, 2];

/** Reads the first fields of a JPEG XL stream, which no decoder here gives without decoding it. */
export function readJxlHeader(file: Buffer): JxlHeader {
  const bytes = file[0] === 0xff ? file : streamHead(file);
  let position = SIGNATURE_BITS;
  const bits = (count: number) => {
    let value = 0;
    for (let n = 0; n < count; n++, position++) value += ((bytes.readUInt8(position >> 3) >> (position & 7)) & 1) << n;
    return value;
  };
  const size = readSize(bits);
  return { ...size, ...(bits(1) ? { mayHaveAlpha: false, sdr: SRGB } : readMetadata(bits)) };
}

function readSize(bits: Bits): { width: number; height: number } {
  const inEighths = bits(1);
  const side = () => (inEighths ? (bits(5) + 1) * 8 : bits(SIDE_BITS[bits(2)] ?? 0) + 1);
  const height = side();
  const ratio = RATIOS[bits(3)];
  return { width: ratio ? Math.floor(height * ratio) : side(), height };
}

/** Follows the fields as far as the colour encoding. It gives up at a preview, or an extra channel that is not alpha. */
function readMetadata(bits: Bits): Omit<JxlHeader, 'width' | 'height'> {
  const unknown = { mayHaveAlpha: true };
  const hasExtraFields = bits(1);
  if (hasExtraFields) {
    const [, hasIntrinsicSize] = [bits(3), bits(1)];
    if (hasIntrinsicSize) readSize(bits);
    const [hasPreview, isAnimated] = [bits(1), bits(1)];
    if (hasPreview) return unknown;
    if (isAnimated) skipAnimation(bits);
  }
  skipDepth(bits);
  bits(1);
  const extraChannels = bits(2);
  if (extraChannels > 1 || (extraChannels === 1 && !skipAlpha(bits))) return unknown;
  bits(1);
  return { mayHaveAlpha: extraChannels > 0, ...readColorEncoding(bits) };
}

function readColorEncoding(bits: Bits): Pick<JxlHeader, 'sdr' | 'hdr'> {
  if (bits(1)) return { sdr: SRGB };
  const hasProfile = bits(1);
  const space = readEnum(bits);
  if (hasProfile || space > GREY) return {};
  if (readEnum(bits) === CUSTOM) skipVariable(bits, COORDINATE_BITS, 2);
  const primaries = space === GREY ? PRIMARIES.srgb : readEnum(bits);
  if (primaries === CUSTOM) skipVariable(bits, COORDINATE_BITS, 6);
  const hasGamma = bits(1);
  if (hasGamma) return {};
  const transfer = readEnum(bits);
  return { sdr: sdrOf(primaries, transfer), hdr: hdrOf(primaries, transfer) };
}

/** False for another kind of channel. */
function skipAlpha(bits: Bits): boolean {
  if (bits(1)) return true;
  if (readEnum(bits) !== 0) return false;
  skipDepth(bits);
  skipVariable(bits, [0, 0, 0, 3]);
  const [hasName] = [bits(2), bits(1)];
  return !hasName;
}

function skipAnimation(bits: Bits): void {
  skipVariable(bits, [0, 0, 10, 30]);
  skipVariable(bits, [0, 0, 8, 10]);
  skipVariable(bits, [0, 3, 16, 32]);
  bits(1);
}

function skipDepth(bits: Bits): void {
  const isFloat = bits(1);
  skipVariable(bits, [0, 0, 0, 6]);
  if (isFloat) bits(4);
}

/** Two bits say which of four lengths a field has. */
function skipVariable(bits: Bits, lengths: number[], fields = 1): void {
  for (let n = 0; n < fields; n++) bits(lengths[bits(2)] ?? 0);
}

function readEnum(bits: Bits): number {
  const selector = bits(2);
  if (selector < 2) return selector;
  return selector === 2 ? 2 + bits(4) : 18 + bits(6);
}

/** A container has the stream whole, or cut anywhere into parts that each start with their number. */
function streamHead(file: Buffer): Buffer {
  const parts = boxesIn(file).filter(({ type }) => type === 'jxlc' || type === 'jxlp');
  return Buffer.concat(parts.map(({ type, content }) => content.subarray(type === 'jxlp' ? 4 : 0, HEAD_BYTES)));
}
