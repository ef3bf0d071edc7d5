import { browser } from 'wxt/browser';
import { afterLoading } from './waiting';

const SIZE = 32;
/** No one can have visited this address, so Chrome answers for it with the generic icon. */
const UNKNOWN_SITE = 'https://unknown.invalid/';

/** Chrome needs a permission for icons. Firefox has none, and sends them with its list of most visited sites. */
export const ICON_PERMISSIONS: 'favicon'[] = import.meta.env.BROWSER === 'firefox' ? [] : ['favicon'];

export async function areIconsAllowed(): Promise<boolean> {
  if (import.meta.env.BROWSER === 'firefox') return true;
  // Without a list of sites there is nothing to draw, so most pages skip the slower call.
  const hasList = browser.topSites !== undefined || browser.bookmarks !== undefined;
  return hasList && browser.permissions.contains({ permissions: ICON_PERMISSIONS });
}

/** Gives the address of a site's icon in the browser's own store. It is never an address on the network. */
export function iconAddressOf(url: string, favicon?: string): string | undefined {
  if (import.meta.env.BROWSER !== 'firefox')
    return `/_favicon/?pageUrl=${encodeURIComponent(url)}&size=${SIZE}`;
  return favicon?.startsWith('data:image/') ? favicon : undefined;
}

/** Loads an icon and returns it as a data URL, or undefined if it cannot be loaded. */
async function dataUrlOf(address = ''): Promise<string | undefined> {
  const image = Object.assign(new Image(), { src: address });
  await afterLoading(image);
  if (image.naturalWidth === 0) return undefined;
  const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
  canvas.getContext('2d', { willReadFrequently: true })?.drawImage(image, 0, 0, SIZE, SIZE);
  return canvas.toDataURL();
}

/**
 * Reads Chrome's icons as data URLs, so that the cached frame can show them without asking for each. A site without
 * an icon of its own gets undefined. Only its pixels tell the generic icon from a real one.
 */
export async function readIcons(addresses: string[]): Promise<(string | undefined)[]> {
  if (import.meta.env.BROWSER === 'firefox' || addresses.length === 0) return addresses;
  const [generic, ...icons] = await Promise.all([iconAddressOf(UNKNOWN_SITE), ...addresses].map(dataUrlOf));
  return icons.map((icon) => (icon === generic ? undefined : icon));
}
