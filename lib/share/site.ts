/** The address of the web edition, which the build takes from `WORDISH_SITE`. It is empty if none was given. */
export const siteAddress = (): string => import.meta.env.WXT_SITE ?? '';

/** Ends a share with the address at which its reader can play. */
export const withSiteAddress = (share: string): string =>
  siteAddress() ? `${share}\n${siteAddress()}` : share;
