import { configPage } from './config-page.ts';
import { clientPage, daemonPage } from './program-pages.ts';

/** Under the names that `tinge manual` takes. The build writes each to its file in dist/man/. */
export const PAGES = new Map([
  ['tinge', { file: 'tinge.1', roff: clientPage }],
  ['tinged', { file: 'tinged.1', roff: daemonPage }],
  ['config', { file: 'tinge.5', roff: configPage }],
]);
