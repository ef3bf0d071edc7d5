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

/** While an image is held here, the page can draw it again without asking the browser. */
const loadedImages = new Map<string, HTMLImageElement>();

/** Loads an icon and returns its pixels as text, or undefined if it cannot be loaded. */
async function pixelsOf(address = ''): Promise<string | undefined> {
  const image = Object.assign(new Image(), { src: address });
  await afterLoading(image);
  if (image.naturalWidth === 0) return undefined;
  loadedImages.set(address, image);
  const canvas = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
  canvas?.drawImage(image, 0, 0, SIZE, SIZE);
  return canvas?.getImageData(0, 0, SIZE, SIZE).data.join();
}

/** Returns those addresses that lead to a site's own icon. Only its pixels tell Chrome's generic icon from a real one. */
export async function findRealIcons(addresses: string[]): Promise<string[]> {
  if (import.meta.env.BROWSER === 'firefox' || addresses.length === 0) return addresses;
  const [generic, ...icons] = await Promise.all([iconAddressOf(UNKNOWN_SITE), ...addresses].map(pixelsOf));
  return addresses.filter((_, index) => icons[index] !== undefined && icons[index] !== generic);
}
