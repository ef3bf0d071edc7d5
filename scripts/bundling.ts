import { resolve } from 'node:path';

// The builds of the extension and of the web edition share these settings.

/** Pinia's usual entry leaves part of its developer tools in the bundle, and runs it as each page opens. */
export const PINIA_FOR_PRODUCTION = resolve('node_modules/pinia/dist/pinia.esm-browser.prod.js');

/** unzipit names this module for its use in Node. */
export const WORKER_OPTIONS = { rolldownOptions: { external: ['node:worker_threads'] } };
