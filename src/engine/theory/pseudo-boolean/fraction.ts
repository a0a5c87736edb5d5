/** The denominator is positive. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

const MAX_DECIMALS = 14;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [magnitude(first), magnitude(second)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/** A numeral like -1.25, 3e-2 or 1/3. Null if it is not one. */
export function readFraction(text: string): Fraction | null {
  const match = /^([-+−]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,2})|\/(0*[1-9]\d*))?$/i.exec(
    text,
  );
  if (!match) return null;
  const [, sign, whole, decimals = '', exponent = '0', divisor = '1'] = match;
  const shift = Number(exponent) - decimals.length;
  const size = BigInt(whole + decimals) * 10n ** BigInt(Math.max(0, shift));
  const denominator = BigInt(divisor) * 10n ** BigInt(Math.max(0, -shift));
  const common = gcd(size, denominator);
  return {
    numerator: (sign === '' || sign === '+' ? size : -size) / common,
    denominator: denominator / common,
  };
}

/** The exact quotient: a decimal if a short one exists, and otherwise a fraction in lowest terms. */
export function writeFraction(numerator: bigint | number, denominator: bigint | number): string {
  const [size, divisor] = [magnitude(BigInt(numerator)), BigInt(denominator)];
  const sign = numerator < 0 ? '−' : '';
  const shifted = size * 10n ** BigInt(MAX_DECIMALS);
  if (shifted % divisor !== 0n) {
    const common = gcd(size, divisor);
    return `${sign}${size / common}/${divisor / common}`;
  }
  const digits = String(shifted / divisor).padStart(MAX_DECIMALS + 1, '0');
  const decimals = digits.slice(-MAX_DECIMALS).replace(/0+$/, '');
  return `${sign}${digits.slice(0, -MAX_DECIMALS)}${decimals && '.'}${decimals}`;
}
