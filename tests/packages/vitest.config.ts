import { inBrowsers } from '../e2e/config.ts';

// Apart from `npm test`, since these build every package twice.
export default inBrowsers('packages', 'tests/packages');
