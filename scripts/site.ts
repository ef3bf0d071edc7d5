/** Reads `WORDISH_SITE`, the address of the web edition, as the constant that `lib/share/site.ts` uses. */
export function siteDefinition(): Record<string, string> {
  const site = process.env.WORDISH_SITE?.trim() ?? '';
  if (site && !(/^https?:\/\/[^\s#]+$/.test(site) && URL.canParse(site)))
    throw new Error(
      `WORDISH_SITE must be an address that begins with https:// and has no # or space, not "${site}".`,
    );
  return { 'import.meta.env.WXT_SITE': JSON.stringify(site) };
}
