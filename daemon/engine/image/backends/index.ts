import type { ResizeOptions } from 'sharp';
import type { Backend } from '../../../../config/wallust-names.ts';
import { kMeans, meanOf, splitIntoBoxes, type Tally } from '../clusters.ts';
import { type Picture, rasterOf } from '../picture.ts';
import { SAMPLE_SIDE, type Sample, visiblePixels } from '../sample.ts';
import { fastresize } from './fastresize.ts';
import { histogramOf, inProportion } from './histogram.ts';

/** A larger picture is taken in bands, so that its pixels are never all in memory beside the decoder's own. */
const BAND_PIXELS = 24_000_000;
const SHRINK_ONLY: ResizeOptions = { fit: 'inside', withoutEnlargement: true };

const SAMPLERS: Record<Backend, typeof fastresize> = {
  fastresize,
  /** Counts every pixel. */
  async full(picture) {
    const { width, height } = await picture().metadata();
    const rows = Math.max(Math.ceil(BAND_PIXELS / width), Math.ceil(height / 4));
    const bands: Tally[][] = [];
    for (let top = 0; top < height; top += rows) {
      bands.push(await histogramOf(picture().extract({ left: 0, top, width, height: Math.min(rows, height - top) })));
    }
    return inProportion(bands.flat());
  },
  /** A smooth reduction that keeps the aspect ratio. */
  async resized(picture) {
    const { data } = await rasterOf(picture().resize(SAMPLE_SIDE, SAMPLE_SIDE, { ...SHRINK_ONLY, kernel: 'linear' }));
    return visiblePixels(data);
  },
  /** Like pywal, reduces the picture to 16 colours. */
  async wal(picture) {
    const tallies = await histogramOf(picture().resize(480, 480, SHRINK_ONLY));
    return inProportion(splitIntoBoxes(tallies, 16).map(meanOf));
  },
  /** A square thumbnail, whatever the aspect ratio. */
  thumb: (picture) => histogramOf(picture().resize(512, 512, { fit: 'fill', kernel: 'linear' })).then(inProportion),
  /** The centres of 32 clusters of pixels from all over the picture. */
  async kmeans(picture) {
    const tallies = await histogramOf(picture().resize(256, 256, { fit: 'fill', kernel: 'nearest' }));
    return inProportion(kMeans(tallies, 32));
  },
};

/** sharp's work starts before this returns, so the caller can do its own meanwhile. */
export const samplePicture = (picture: Picture, backend: Backend): Promise<Sample> => SAMPLERS[backend](picture);
