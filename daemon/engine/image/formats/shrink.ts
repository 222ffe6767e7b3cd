import type { Pixels } from '../picture.ts';

/** The mean of each square of this side, in bytes. sharp would take ten times as long over a large picture with alpha. */
export function shrunkToBytes({ data: stored, ...whole }: Pixels, depth: number, side: number): Pixels {
  const data = depth === 8 ? stored : new Uint16Array(stored.buffer, stored.byteOffset, stored.length / 2);
  const [width, height] = [Math.floor(whole.width / side), Math.floor(whole.height / side)];
  const bytes = new Uint8ClampedArray(width * height * 4);
  const scale = 255 / (2 ** depth - 1);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const corner = (Math.floor(pixel / width) * whole.width + (pixel % width)) * side;
    let red = 0;
    let green = 0;
    let blue = 0;
    let weight = 0;
    for (let row = 0; row < side; row++) {
      const start = (corner + row * whole.width) * 4;
      for (let at = start; at < start + side * 4; at += 4) {
        const alpha = data[at + 3] ?? 0;
        red += (data[at] ?? 0) * alpha;
        green += (data[at + 1] ?? 0) * alpha;
        blue += (data[at + 2] ?? 0) * alpha;
        weight += alpha;
      }
    }
    bytes[pixel * 4] = (scale * red) / weight;
    bytes[pixel * 4 + 1] = (scale * green) / weight;
    bytes[pixel * 4 + 2] = (scale * blue) / weight;
    bytes[pixel * 4 + 3] = (scale * weight) / side ** 2;
  }
  return { data: bytes, width, height };
}
