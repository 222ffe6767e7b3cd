// The container that MP4, HEIF and JPEG XL share.
export type ReadAt = (position: number, length: number) => Buffer;

export interface Box {
  type: string;
  /** Where it claims to end. One that gives no length takes the rest. */
  end: number;
  content: Buffer;
}

const MOST_BOXES = 1000;

/** `size` and `readAt` are for a file that is not all in `bytes`, whose boxes then lack their content. */
export function boxesIn(bytes: Buffer, size = bytes.length, readAt: ReadAt = (at) => bytes.subarray(at)): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= size && boxes.length < MOST_BOXES; ) {
    const header = readAt(at, 16);
    const isLong = header.readUInt32BE() === 1;
    const length = isLong ? Number(header.readBigUInt64BE(8)) : header.readUInt32BE();
    const [start, end] = [at + (isLong ? 16 : 8), length < 8 ? size : at + length];
    boxes.push({ type: header.toString('latin1', 4, 8), end, content: bytes.subarray(start, end) });
    at = end;
  }
  return boxes;
}
