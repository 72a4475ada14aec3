// Dixon's method: solve modulo a prime, lift digit by digit, and read the fractions off the digits.
import { abs, euclidUntil } from '../number/integer';

/** Fractions over one positive denominator, not in lowest terms. */
export interface Scaled {
  readonly tops: readonly bigint[];
  readonly under: bigint;
}

/** One unknown's whole coefficients, by equation. */
export interface Line {
  readonly at: readonly number[];
  readonly values: readonly bigint[];
}

export function residue(value: bigint, prime: bigint): number {
  const rest = value % prime;
  return Number(rest < 0n ? rest + prime : rest);
}

function subtractProduct(from: bigint[], { at, values }: Line, factor: bigint): void {
  for (let entry = 0; entry < at.length; entry++) from[at[entry]] -= values[entry] * factor;
}

/** The small fractions that these residues stand for. Most share a denominator, so few need Euclid. */
function reconstructed(residues: readonly bigint[], modulus: bigint): Scaled | null {
  const bound = 1n << BigInt(2 * modulus.toString(16).length - 4);
  const found: [bigint, bigint][] = [];
  let under = 1n;
  for (const value of residues) {
    let top = (value * under) % modulus;
    if (top > bound && modulus - top <= bound) top -= modulus;
    if (top > bound) {
      const [remainder, factor] = euclidUntil(modulus, top, bound);
      top = factor < 0n ? -remainder : remainder;
      under *= abs(factor);
      if (under > bound) return null;
    }
    found.push([top, under]);
  }
  return { tops: found.map(([top, own]) => (own === under ? top : top * (under / own))), under };
}

/** The exact solution of a square system that is not singular modulo the prime. */
export function liftedSolution(
  lines: readonly Line[],
  rhs: readonly bigint[],
  prime: number,
  solveModular: (rhs: Float64Array) => Float64Array,
): Scaled {
  const base = BigInt(prime);
  const rest = [...rhs];
  const sums = lines.map(() => 0n);
  const small = new Float64Array(rhs.length);
  let modulus = 1n;
  for (let digits = 1, nextTry = 2; ; digits++) {
    for (let row = 0; row < rest.length; row++)
      small[row] = rest[row] === 0n ? 0 : residue(rest[row], base);
    const digit = solveModular(small);
    for (let unknown = 0; unknown < lines.length; unknown++) {
      if (digit[unknown] === 0) continue;
      const whole = BigInt(digit[unknown]);
      sums[unknown] += whole * modulus;
      subtractProduct(rest, lines[unknown], whole);
    }
    for (let row = 0; row < rest.length; row++) if (rest[row] !== 0n) rest[row] /= base;
    modulus *= base;
    if (digits < nextTry) continue;

    nextTry = Math.ceil(digits * 1.3) + 1;
    const guess = reconstructed(sums, modulus);
    const error = guess ? rhs.map((value) => value * guess.under) : [];
    guess?.tops.forEach(
      (top, unknown) => top !== 0n && subtractProduct(error, lines[unknown], top),
    );
    if (guess && error.every((value) => value === 0n)) return guess;
  }
}
