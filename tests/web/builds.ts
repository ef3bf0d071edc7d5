import { ROOT } from '../e2e/support/project';

/** The tests' builds are given this as `WORDISH_SITE`. Nothing is ever sent to it. */
export const SITE = 'https://wordish.example/play/';
export const WEB_BUILD = `${ROOT}/.output/test-web`;
export const EXTENSION_BUILD = `${ROOT}/.output/chrome-mv3-test-web`;
