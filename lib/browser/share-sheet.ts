/** Phones and tablets share through the system's sheet. On a computer, players expect a copy to paste. */
export const hasShareSheet = (): boolean => 'share' in navigator && matchMedia('(pointer: coarse)').matches;

/** Call this straight from a click. It resolves to false if there is no sheet or it was refused, but not if it was cancelled. */
export async function openShareSheet(data: ShareData): Promise<boolean> {
  if (!hasShareSheet()) return false;
  return navigator.share(data).then(
    () => true,
    (error: Error) => error.name === 'AbortError',
  );
}
