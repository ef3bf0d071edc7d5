/** Phones and tablets share through the system's sheet. On a computer, players expect a copy to paste. */
export const hasShareSheet = (): boolean => 'share' in navigator && matchMedia('(pointer: coarse)').matches;

/** Call this straight from a click. It resolves to false if the browser refused, but not if the player cancelled. */
export function openShareSheet(data: ShareData): Promise<boolean> {
  return navigator.share(data).then(
    () => true,
    (error: Error) => error.name === 'AbortError',
  );
}
