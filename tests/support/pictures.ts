import sharp from 'sharp';

export const RED = [200, 40, 40];
export const GREEN = [40, 170, 60];
export const BLUE = [40, 80, 210];

/** A picture drawn by a function from (x, y) to RGB or RGBA. */
export function draw(width, height, pixel) {
  const channels = pixel(0, 0).length;
  const data = Buffer.alloc(width * height * channels);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(pixel(x, y), (y * width + x) * channels);
  return sharp(data, { raw: { width, height, channels } });
}

/** One colour from dim to full. Uncompressed, so that all colours give files of one size. */
export function ramp(rgb, size = 64) {
  return draw(size, size, (_, y) => rgb.map((channel) => (channel * (y + size)) / (2 * size)))
    .png({ compressionLevel: 0 })
    .toBuffer();
}
