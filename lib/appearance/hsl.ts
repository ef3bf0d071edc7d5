import { convertHslToRgb, convertRgbToHsl, parseHex, serializeHex } from 'culori/fn';

/** A colour in the sliders' units: the hue is in degrees, and the other two are percentages. */
export interface Hsl {
  hue: number;
  saturation: number;
  lightness: number;
}

export function toHsl(colour: string): Hsl {
  const { h = 0, s, l } = convertRgbToHsl(parseHex(colour)!);
  return { hue: h, saturation: 100 * s, lightness: 100 * l };
}

export function fromHsl({ hue, saturation, lightness }: Hsl): string {
  return serializeHex(convertHslToRgb({ h: hue, s: saturation / 100, l: lightness / 100 }));
}

/** Reads six hex digits, with or without their `#`. Shorter forms are refused, since they may be half typed. */
export function parseColour(typed: string): string | undefined {
  const digits = /^#?([0-9a-f]{6})$/.exec(typed.trim().toLowerCase())?.[1];
  return digits && `#${digits}`;
}
