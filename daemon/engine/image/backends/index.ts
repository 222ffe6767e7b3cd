import type { Backend } from '../../../../config/wallust-names.ts';
import type { Picture } from '../picture.ts';
import type { Sample } from '../sample.ts';
import { fastresize } from './fastresize.ts';
import { full } from './full.ts';
import { kmeans } from './kmeans.ts';
import { resized } from './resized.ts';
import { thumb } from './thumb.ts';
import { wal } from './wal.ts';

const SAMPLERS: Record<Backend, typeof fastresize> = { fastresize, full, resized, wal, thumb, kmeans };

/** sharp's work starts before this returns, so the caller can do its own meanwhile. */
export const samplePicture = (picture: Picture, backend: Backend): Promise<Sample> => SAMPLERS[backend](picture);
