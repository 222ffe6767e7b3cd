export type PictureFormat = keyof typeof SIGNATURES;

/** How each format begins, as Latin-1 text. The first match wins. */
const SIGNATURES = {
  jpeg: /^\xff\xd8\xff/,
  png: /^\x89PNG/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  tiff: /^(II[*+]\0|MM\0[*+])/,
  avif: /^.{4}ftyp(avi[fs]|m[is]f1(.{4}){1,8}?avi[fs])/s,
  svg: /^(\xef\xbb\xbf)?\s*<(?!html|!doctype html)(.*<)?svg[\s>:]/is,
} as const;

/** Enough for an SVG's opening comments. */
export const SIGNATURE_BYTES = 16_384;

/** Tells a picture by its content; names are often wrong or missing. */
export function pictureFormat(bytes: Buffer): PictureFormat | undefined {
  const head = bytes.toString('latin1', 0, SIGNATURE_BYTES);
  return (Object.keys(SIGNATURES) as PictureFormat[]).find((format) => SIGNATURES[format].test(head));
}
