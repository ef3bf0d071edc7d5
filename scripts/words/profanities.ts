import { loadPackageModule, readPackageJson } from './packages';

/** `cuss` rates 0 a word that is seldom profane (ADULT, BLACK), so those are left out. */
function readCuss(name: string): string[] {
  const { cuss } = loadPackageModule<{ cuss: Record<string, number> }>(`cuss/${name}.js`);
  return Object.keys(cuss).filter((word) => cuss[word] !== 0);
}

/** The language's entries in `naughty-words`, and those of the named modules of `cuss`. */
export const readProfanities = (code: string, cussModules: readonly string[]): string[] => [
  ...readPackageJson<string[]>(`naughty-words/${code}.json`),
  ...cussModules.flatMap(readCuss),
];
