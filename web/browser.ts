import { version } from '../package.json';
import { local } from './storage';

const neverFires = { addListener: (): void => undefined };

/**
 * The web build puts this in the place of `wxt/browser`. Code that needs any other extension API must not run when
 * `isWeb` is true.
 */
export const browser = {
  storage: { local },
  runtime: {
    getURL: (path: string): string => new URL(`.${path}`, location.href).href,
    getManifest: (): { version: string } => ({ version }),
    onInstalled: neverFires,
    onStartup: neverFires,
  },
};
