export const FILE_NAME = 'wordish.json';

type AddressFlaw = 'not-an-address' | 'holds-password' | 'not-a-folder';

export type Address = { folder: string; flaw?: undefined } | { folder?: undefined; flaw: AddressFlaw };

/** Reads what the player typed. With no scheme it is https. */
export function parseAddress(typed: string): Address {
  const text = typed.trim();
  const full = /^[a-z][a-z0-9+.-]*:\/\//i.test(text) ? text : `https://${text}`;
  if (!URL.canParse(full)) return { flaw: 'not-an-address' };
  const url = new URL(full);
  // A star would ask for access to many hosts, and Chrome lets stars and spaces through as escapes.
  if (!/^https?:$/.test(url.protocol) || /[*%]/.test(url.hostname)) return { flaw: 'not-an-address' };
  if (url.username || url.password) return { flaw: 'holds-password' };
  if (url.search || url.hash) return { flaw: 'not-a-folder' };
  const path = url.pathname.endsWith(`/${FILE_NAME}`)
    ? url.pathname.slice(0, -FILE_NAME.length)
    : url.pathname;
  return { folder: url.origin + path.replace(/\/*$/, '/') };
}

/** Whether the password would cross a network unencrypted. */
export function isExposed(folder: string): boolean {
  const { protocol, hostname } = new URL(folder);
  return protocol === 'http:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Without the port, which Firefox's match patterns do not take. */
export function hostPattern(folder: string): string {
  const { protocol, hostname } = new URL(folder);
  return `${protocol}//${hostname}/*`;
}
