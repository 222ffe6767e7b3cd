import type { Sharp } from 'sharp';

/** An opened picture. Each call starts a new pipeline on its one still frame. */
export type Picture = () => Sharp;
