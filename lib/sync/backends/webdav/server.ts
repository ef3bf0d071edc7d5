import { parseAddress, type Address } from './address';
import { PROVIDER_NAMES, providerOf, type ProviderName } from './providers';

/** The server as the player enters it in the form. The same entry gives the same folder in every browser. */
export interface Server {
  provider: ProviderName;
  /** This is ignored if the provider has an address of its own. */
  address: string;
}

const OWN_FOLDER = 'Wordish/';
// The longer /remote.php/dav/files/ wants a user id, which is not always the name that one logs in with.
const NEXTCLOUD_ROOT = 'remote.php/webdav/';
const NAMES_A_FOLDER = /\/remote\.php\/(webdav|dav\/files\/[^/]+)\/[^/]/;
// These match the part of a page's address that follows the installation's path. The first is surer, so it is tried first.
const NEXTCLOUD_PAGES = [
  /\/(index|remote|public)\.php(\/.*)?$/,
  /\/(apps|login|settings|files|call|s|f|u)(\/.*)?$/,
];

/** Reads the server's name, or the address of any of its pages. A WebDAV address that names a folder keeps it. */
function nextcloudFolder(typed: string): Address {
  const address = parseAddress(typed.replace(/[?#].*/, ''));
  if (address.flaw || NAMES_A_FOLDER.test(address.folder)) return address;
  const { origin, pathname } = new URL(address.folder);
  const page = NEXTCLOUD_PAGES.find((pattern) => pattern.test(pathname));
  return { folder: origin + (page ? pathname.replace(page, '/') : pathname) + NEXTCLOUD_ROOT + OWN_FOLDER };
}

export function folderOnServer({ provider, address }: Server): Address {
  const { root } = providerOf(provider);
  if (root) return { folder: root + OWN_FOLDER };
  return provider === 'nextcloud' ? nextcloudFolder(address) : parseAddress(address);
}

/** The inverse of `folderOnServer`: the form's entry for exactly this folder, so that editing an account never moves it. */
export function serverOf(folder: string): Server {
  const server = folder.replace(`/${NEXTCLOUD_ROOT}${OWN_FOLDER}`, '');
  const provider = PROVIDER_NAMES.find(
    (name) => folderOnServer({ provider: name, address: server }).folder === folder,
  );
  if (!provider || provider === 'other') return { provider: 'other', address: folder };
  return { provider, address: providerOf(provider).root ? '' : server };
}
