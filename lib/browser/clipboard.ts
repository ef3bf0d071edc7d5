// Call these straight from a click: the browser only allows a copy that the player asked for.

async function succeeds(copy: () => Promise<void>): Promise<boolean> {
  try {
    await copy();
    return true;
  } catch {
    return false;
  }
}

export function copyText(text: string): Promise<boolean> {
  return succeeds(() => navigator.clipboard.writeText(text));
}

export function copyPicture(png: Promise<Blob>): Promise<boolean> {
  return succeeds(() => navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]));
}
