const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** For a script or JSON. One character beyond ASCII makes the browser hold all of it at two bytes a character. */
export function inAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, escaped);
}
