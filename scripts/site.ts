/** Reads `WORDISH_SITE`, the address of the web edition. It is empty if none is set. */
export function readSiteAddress(): string {
  const site = process.env.WORDISH_SITE?.trim() ?? '';
  if (site && !(/^https?:\/\/[^\s#]+$/.test(site) && URL.canParse(site)))
    throw new Error(
      `WORDISH_SITE must be an address that begins with https:// and has no # or space, not "${site}".`,
    );
  return site;
}

/** Defines the constant that `lib/share/site.ts` uses. */
export function siteDefinition(): Record<string, string> {
  return { 'import.meta.env.WXT_SITE': JSON.stringify(readSiteAddress()) };
}
