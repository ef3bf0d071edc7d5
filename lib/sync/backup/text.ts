const SNIFFED_BYTES = 64;

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero byte of its first ASCII character.
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const zero = head.indexOf(0);
  // Zeros to the end are a cut write.
  const isWide = zero === 1 || (zero >= 0 && head.subarray(zero).some(Boolean));
  return isWide ? (zero % 2 === 1 ? 'utf-16le' : 'utf-16be') : 'utf-8';
}

/** The text of a file, however an editor saved it. A write that was cut can leave zeros in place of its end. */
export function decodeText(bytes: Uint8Array): string {
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
  let end = text.length;
  while (text[end - 1] === '\0') end -= 1;
  return text.slice(0, end).trim();
}

/** False for a legacy code page, whose letters could only be guessed at. A cut-off last letter passes. */
export function isUnicode(bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}
