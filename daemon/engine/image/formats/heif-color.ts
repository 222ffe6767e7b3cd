import { type Box, boxesIn } from '../boxes.ts';
import { type Hdr, hdrOf, hdrOfProfile } from '../hdr/cicp.ts';

/** Only the primary picture counts: a phone's photo is SDR, but names PQ for what its gain map makes of it. */
export function hdrOfHeif(bytes: Buffer): Hdr | undefined {
  const meta = boxesIn(contentOf(boxesIn(bytes), 'meta').subarray(4));
  const groups = boxesIn(contentOf(meta, 'iprp'));
  const properties = boxesIn(contentOf(groups, 'ipco'));
  const isColor = ({ type }: Box) => type === 'colr';
  if (!properties.some((box) => isColor(box) && hdrOfBox(box))) return undefined;
  const indices = propertiesOf(contentOf(meta, 'pitm'), contentOf(groups, 'ipma'));
  const own = indices.flatMap((index) => properties[index - 1] ?? []).filter(isColor);
  // A grid may leave it to its tiles, which come first.
  return (own.length > 0 ? own : properties.filter(isColor).slice(0, 1)).map(hdrOfBox).find(Boolean);
}

function hdrOfBox({ content }: Box): Hdr | undefined {
  return content.toString('latin1', 0, 4) === 'nclx' ? hdrOf(content[5], content[7]) : hdrOfProfile(content);
}

/** The primary item's properties, counted from 1. */
function propertiesOf(pitm: Buffer, ipma: Buffer): number[] {
  const primary = pitm.readUIntBE(4, pitm[0] ? 4 : 2);
  const [idBytes, indexBytes] = [ipma[0] ? 4 : 2, ipma.readUInt8(3) & 1 ? 2 : 1];
  const withoutEssentialBit = 2 ** (indexBytes * 8 - 1) - 1;
  for (let at = 8; at < ipma.length; ) {
    const length = ipma.readUInt8(at + idBytes);
    const start = at + idBytes + 1;
    const indexAt = (n: number) => ipma.readUIntBE(start + n * indexBytes, indexBytes) & withoutEssentialBit;
    if (ipma.readUIntBE(at, idBytes) === primary) return Array.from({ length }, (_, n) => indexAt(n));
    at = start + length * indexBytes;
  }
  return [];
}

const contentOf = (boxes: Box[], name: string) => boxes.find(({ type }) => type === name)?.content ?? Buffer.alloc(0);
