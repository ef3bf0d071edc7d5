import { channelsOf, toHex } from './colour';

/** Degrees and two percentages. */
export interface Hsl {
  hue: number;
  saturation: number;
  lightness: number;
}

export function toHsl(colour: string): Hsl {
  const [red, green, blue] = channelsOf(colour);
  const most = Math.max(red, green, blue);
  const least = Math.min(red, green, blue);
  const spread = most - least;
  const lightness = (most + least) / 5.1;
  if (spread === 0) return { hue: 0, saturation: 0, lightness };
  const sixths =
    most === red
      ? (green - blue) / spread + 6
      : most === green
        ? (blue - red) / spread + 2
        : (red - green) / spread + 4;
  return {
    hue: (sixths % 6) * 60,
    saturation: (100 * spread) / (255 - Math.abs(most + least - 255)),
    lightness,
  };
}

export function fromHsl({ hue, saturation, lightness }: Hsl): string {
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness);
  const channel = (offset: number): number => {
    const twelfths = (offset + hue / 30) % 12;
    return 2.55 * (lightness - reach * Math.max(-1, Math.min(twelfths - 3, 9 - twelfths, 1)));
  };
  return toHex([0, 8, 4].map(channel));
}

/** Reads six hex digits, with or without their `#`. */
export function parseColour(typed: string): string | undefined {
  const digits = /^#?([0-9a-f]{6})$/.exec(typed.trim().toLowerCase())?.[1];
  return digits && `#${digits}`;
}
