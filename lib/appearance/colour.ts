/** Colours here are `#rrggbb`. */
type Channels = [red: number, green: number, blue: number];

export function channelsOf(colour: string): Channels {
  return [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16)) as Channels;
}

export function toHex(channels: readonly number[]): string {
  return `#${channels.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

function linearOf(colour: string): Channels {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  return channelsOf(colour).map((value) => linear(value / 255)) as Channels;
}

function luminanceOf(colour: string): number {
  const [red, green, blue] = linearOf(colour);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrastOf(first: string, second: string): number {
  const ratio = (luminanceOf(first) + 0.05) / (luminanceOf(second) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function mix(from: string, to: string, share: number): string {
  const target = channelsOf(to);
  return toHex(channelsOf(from).map((value, index) => value + ((target[index] ?? 0) - value) * share));
}

export const BLACK = '#000000';
export const WHITE = '#ffffff';

/** One of the two always reaches 4.5:1. */
export function letterColourOn(fill: string): string {
  return contrastOf(fill, BLACK) >= contrastOf(fill, WHITE) ? BLACK : WHITE;
}

/** Lightness and the two colour axes of Oklab, where equal distances look equally far apart. */
export function oklabOf(colour: string): Channels {
  const [red, green, blue] = linearOf(colour);
  const long = Math.cbrt(0.41222 * red + 0.53633 * green + 0.05145 * blue);
  const medium = Math.cbrt(0.2119 * red + 0.6807 * green + 0.1074 * blue);
  const short = Math.cbrt(0.0883 * red + 0.28172 * green + 0.62998 * blue);
  return [
    0.21045 * long + 0.79362 * medium - 0.00407 * short,
    1.978 * long - 2.42859 * medium + 0.45059 * short,
    0.0259 * long + 0.78277 * medium - 0.80868 * short,
  ];
}

export function distanceOf(first: string, second: string): number {
  const other = oklabOf(second);
  return Math.hypot(...oklabOf(first).map((value, axis) => value - (other[axis] ?? 0)));
}
