import { inBrowsers } from '../e2e/config.ts';

// Apart from `npm test`, since these go through every screen many times.
export default inBrowsers('screens', 'tests/screens');
