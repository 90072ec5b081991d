import Fraction from "fraction.js";

export type Exact = Fraction;

/** A denominator much past this would overflow on the way back to a number. */
const SMALLEST = 1e-30;

/** Reads a number as the decimal it prints as, so that 0.55 is exactly 11/20. */
export function exact(value: number): Exact {
  if (Math.abs(value) < SMALLEST) return new Fraction(0);
  if (Number.isSafeInteger(value)) return new Fraction(value);
  const [digits = "0", exponent] = String(value).split("e");
  return exponent === undefined
    ? new Fraction(digits)
    : new Fraction(digits).mul(new Fraction(10).pow(Number(exponent)));
}

export function sumExactly(values: readonly Exact[]): Exact {
  return values.reduce((total, value) => total.add(value), new Fraction(0));
}

/** What a norm stated "per 100 t" comes to for this weight, before and after rounding up. */
export function perHundredTonnes(weight: Exact, rate: number): { unrounded: number; whole: number } {
  const amount = weight.mul(exact(rate)).div(100);
  return { unrounded: amount.valueOf(), whole: amount.ceil().valueOf() };
}
