/** A double keeps every decimal of this many digits apart from the others. */
const EXACT_BELOW = 1e15;

/** Tests for a multiple on the decimals that the numbers are written as, so that 19.99 is a multiple of 0.01. */
export function multipleTest(divisor: number): (value: number | bigint) => boolean {
  const { digits, exponent } = decimalOf(divisor);
  const scale = Number(`1e${Math.max(0, -exponent)}`);
  const units = exponent < 0 ? Number(digits) : divisor;
  const fitsDoubles = scale <= 1e22 && units < EXACT_BELOW;
  return (value) => {
    if (typeof value === 'number') {
      const scaled = Math.round(value * scale);
      if (fitsDoubles && Math.abs(scaled) < EXACT_BELOW / 10) return scaled / scale === value && scaled % units === 0;
      if (!Number.isFinite(value)) return false;
    }
    const dividend = typeof value === 'number' ? decimalOf(value) : { digits: value, exponent: 0 };
    const shift = dividend.exponent - exponent;
    const power = 10n ** BigInt(Math.abs(shift));
    return shift >= 0 ? (dividend.digits * power) % digits === 0n : dividend.digits % (digits * power) === 0n;
  };
}

/** The shortest decimal that reads back as `value`: `digits` × 10^`exponent`. */
function decimalOf(value: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
