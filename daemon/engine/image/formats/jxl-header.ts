interface JxlHeader {
  width: number;
  height: number;
  mayHaveAlpha: boolean;
}

const SIDE_BITS = [9, 13, 18, 30];
/** Width over height, for the shapes that the header can name. */
const RATIOS = [undefined, 1, 12 / 10, 4 / 3, 3 / 2, 16 / 9, 5 / 4, 2];

/** Reads the first fields of a JPEG XL stream, which no decoder here gives without decoding it. */
export function readJxlHeader(bytes: Buffer): JxlHeader {
  let position = (streamStart(bytes) + 2) * 8;
  const bits = (count: number) => {
    let value = 0;
    for (let n = 0; n < count; n++, position++) value += ((bytes.readUInt8(position >> 3) >> (position & 7)) & 1) << n;
    return value;
  };
  const inEighths = bits(1);
  const side = () => (inEighths ? (bits(5) + 1) * 8 : bits(SIDE_BITS[bits(2)] ?? 0) + 1);
  const height = side();
  const ratio = RATIOS[bits(3)];
  const width = ratio ? Math.floor(height * ratio) : side();
  if (bits(1)) return { width, height, mayHaveAlpha: false };

  // Only the usual layout is followed as far as the count of extra channels: no extra fields, and whole samples.
  if (bits(2)) return { width, height, mayHaveAlpha: true };
  const hasOwnDepth = bits(2) === 3;
  bits(hasOwnDepth ? 7 : 1);
  return { width, height, mayHaveAlpha: bits(2) > 0 };
}

function streamStart(bytes: Buffer): number {
  if (bytes[0] === 0xff) return 0;
  for (let at = 0; ; ) {
    const length = bytes.readUInt32BE(at);
    const content = at + (length === 1 ? 16 : 8);
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'jxlc') return content;
    if (type === 'jxlp') return content + 4;
    at = Math.max(content, at + (length === 1 ? Number(bytes.readBigUInt64BE(at + 8)) : length));
  }
}
