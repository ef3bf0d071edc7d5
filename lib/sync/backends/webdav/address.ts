import ipaddr from 'ipaddr.js';

export const FILE_NAME = 'wordish.json';

type AddressFlaw = 'not-an-address' | 'holds-password' | 'not-a-folder';

export type Address = { folder: string; flaw?: undefined } | { folder?: undefined; flaw: AddressFlaw };

/** Turns a typed address into a folder's URL. An address without a scheme gets https. */
export function parseAddress(typed: string): Address {
  const text = typed.trim();
  const full = /^[a-z][a-z0-9+.-]*:\/\//i.test(text) ? text : `https://${text}`;
  if (!URL.canParse(full)) return { flaw: 'not-an-address' };
  const url = new URL(full);
  // A * in the host would request access to many hosts. Chrome accepts * and spaces there by escaping them with %.
  if (!/^https?:$/.test(url.protocol) || /[*%]/.test(url.hostname)) return { flaw: 'not-an-address' };
  if (url.username || url.password) return { flaw: 'holds-password' };
  if (url.search || url.hash) return { flaw: 'not-a-folder' };
  const path = url.pathname.endsWith(`/${FILE_NAME}`)
    ? url.pathname.slice(0, -FILE_NAME.length)
    : url.pathname;
  return { folder: url.origin + path.replace(/\/*$/, '/') };
}

// Private overlay networks such as Tailscale use the carrier-grade NAT range.
const PRIVATE_RANGES = ['loopback', 'private', 'linkLocal', 'uniqueLocal', 'carrierGradeNat'];
// No public DNS server resolves a name without a dot, or one with these endings.
const LOCAL_NAME = /^[^.]+$|\.(localhost|local|lan|internal|home\.arpa)\.?$/;

/** The kind of an IP address, such as `loopback`. A host name has none. */
function ipRangeOf(hostname: string): string | undefined {
  const address = hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(address) ? ipaddr.process(address).range() : undefined;
}

/** Whether the password would cross a network unencrypted. */
export function sendsPasswordInClear(folder: string): boolean {
  const { protocol, hostname } = new URL(folder);
  return protocol === 'http:' && hostname !== 'localhost' && ipRangeOf(hostname) !== 'loopback';
}

/** Extension stores forbid sending a login unencrypted over the internet. Other builds let the player decide. */
export function isForbiddenByStores(folder: string): boolean {
  const { protocol, hostname } = new URL(folder);
  const range = ipRangeOf(hostname);
  const isPrivate = range ? PRIVATE_RANGES.includes(range) : LOCAL_NAME.test(hostname);
  return Boolean(import.meta.env.WXT_FOR_STORE) && protocol === 'http:' && !isPrivate;
}

/** The match pattern has no port, because Firefox does not accept one. */
export function hostPattern(folder: string): string {
  const { protocol, hostname } = new URL(folder);
  return `${protocol}//${hostname}/*`;
}
