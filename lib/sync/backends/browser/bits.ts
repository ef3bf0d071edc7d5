// No browser escapes any of these in JSON, so each costs one byte of the quota.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGIT_BITS = 6;

// A number of seconds is written in the first of these widths that holds it. The widest may be negative, and is enough
// for the time between any two dates.
const SPAN_WIDTHS = [9, 13, 17];
const WIDEST_SPAN = 41;
const SPAN_BIAS = 2 ** (WIDEST_SPAN - 1);

/** Writes whole numbers, high bit first, as base 64 digits. */
export class BitWriter {
  private digits = '';
  private pending = 0;
  private pendingBits = 0;

  write(value: number, width: number): void {
    // This multiplies, because JavaScript's shifts stop at 32 bits.
    this.pending = this.pending * 2 ** width + value;
    this.pendingBits += width;
    while (this.pendingBits >= DIGIT_BITS) {
      this.pendingBits -= DIGIT_BITS;
      const unit = 2 ** this.pendingBits;
      this.digits += DIGITS.charAt(Math.floor(this.pending / unit));
      this.pending %= unit;
    }
  }

  /** Writes a single 0 if the value is the expected one, and otherwise a 1 and then the value. */
  writeUnless(expected: number, value: number, width: number): void {
    this.write(Number(value !== expected), 1);
    if (value !== expected) this.write(value, width);
  }

  writeSpan(seconds: number): void {
    const size = SPAN_WIDTHS.findIndex((width) => seconds >= 0 && seconds < 2 ** width);
    const width = SPAN_WIDTHS[size];
    this.write(width ? size : SPAN_WIDTHS.length, 2);
    this.write(width ? seconds : seconds + SPAN_BIAS, width ?? WIDEST_SPAN);
  }

  finish(): string {
    if (this.pendingBits > 0) this.write(0, DIGIT_BITS - this.pendingBits);
    return this.digits;
  }
}

export class BitReader {
  private position = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(private readonly digits: string) {}

  read(width: number): number {
    while (this.pendingBits < width) {
      const digit = DIGITS.indexOf(this.digits[this.position++] ?? ' ');
      if (digit < 0) throw new RangeError('The packed games end early or hold a stray character.');
      this.pending = this.pending * 2 ** DIGIT_BITS + digit;
      this.pendingBits += DIGIT_BITS;
    }
    this.pendingBits -= width;
    const unit = 2 ** this.pendingBits;
    const value = Math.floor(this.pending / unit);
    this.pending %= unit;
    return value;
  }

  readUnless(expected: number, width: number): number {
    return this.read(1) ? this.read(width) : expected;
  }

  readSpan(): number {
    const width = SPAN_WIDTHS[this.read(2)];
    return width ? this.read(width) : this.read(WIDEST_SPAN) - SPAN_BIAS;
  }
}
