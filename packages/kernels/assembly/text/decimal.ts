// A float64 as the shortest decimal that reads back to it, spelled as JavaScript's String() spells it. The method is
// Giulietti's "Schubfach": at the scale where the float's rounding interval is from 1 to 10 wide, that interval holds at most
// one multiple of ten, which is then the shortest, and otherwise the nearest whole number is.

export const LEAST_POWER = -292;
export const MOST_POWER = 324;
/** The first 128 bits of each power of ten, rounded up, with the low half first. The loader's side fills them in. */
export const POWERS_OF_TEN = memory.data((MOST_POWER - LEAST_POWER + 1) * 16, 16);

const ZERO: u8 = 0x30;
const ZEROS: u64 = ((<u64>0x30303030) << 32) | 0x30303030;
const POINT: u8 = 0x2e;
const MINUS: u8 = 0x2d;
const PLUS: u8 = 0x2b;
const LETTER_E: u8 = 0x65;
const LOW: u64 = 0xffffffff;

/** The top 64 bits of a 128-bit number times a 64-bit one. The last of them is set if what follows is not zero. */
function scaled(power: usize, factor: u64): u64 {
  const f0 = factor & LOW,
    f1 = factor >> 32;
  const g0 = <u64>load<u32>(power),
    g1 = <u64>load<u32>(power, 4),
    g2 = <u64>load<u32>(power, 8),
    g3 = <u64>load<u32>(power, 12);
  const a1 = g1 * f0 + ((g0 * f0) >> 32);
  const a2 = g2 * f0 + (a1 >> 32);
  const a3 = g3 * f0 + (a2 >> 32);
  const b1 = g0 * f1 + (a1 & LOW);
  const b2 = g1 * f1 + (a2 & LOW) + (b1 >> 32);
  const b3 = g2 * f1 + (a3 & LOW) + (b2 >> 32);
  const top = g3 * f1 + (a3 >> 32) + (b3 >> 32);
  return top | u64(((b3 << 32) | (b2 & LOW)) > 1);
}

/** Eight digits, a byte each, with the first in the lowest. Each step halves every group at once. */
function digitsOf(value: u64): u64 {
  const upper = (value * 109951163) >> 40;
  const fours = upper | ((value - upper * 10000) << 32);
  const hundreds = ((fours * 10486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - tens * 10) << 8);
}

/** Writes a finite number, and gives the address after it. It may overwrite 40 bytes in all. */
export function writeDecimal(start: usize, bits: u64): usize {
  if (bits << 1 === 0) {
    store<u8>(start, ZERO);
    return start + 1;
  }
  store<u8>(start, MINUS);
  const out = start + <usize>(bits >> 63);

  const fraction = bits & 0xfffffffffffff;
  const biased = (<i32>(bits >> 52)) & 0x7ff;
  const significand = biased ? fraction | 0x10000000000000 : fraction;
  const binary = max(biased, 1) - 1075;
  // Below a power of two the floats lie twice as close.
  const lopsided = fraction === 0 && biased > 1;
  // ⌊log₁₀ 2^binary⌋, or of three quarters of that power, and then ⌊log₂ 10^−exponent⌋.
  let exponent = (binary * 1262611 - (lopsided ? 524031 : 0)) >> 22;
  const shift = <u64>(binary + ((-exponent * 1741647) >> 19) + 1);
  const power = POWERS_OF_TEN + 16 * (-exponent - LEAST_POWER);

  // In quarters. An even significand owns the ends of its interval.
  const quarters = significand << 2;
  const lower = scaled(power, (quarters - 2 + u64(lopsided)) << shift) + (significand & 1);
  const middle = scaled(power, quarters << shift);
  const upper = scaled(power, (quarters + 2) << shift) - (significand & 1);

  const whole = middle >> 2;
  const ten = (whole / 10) * 10;
  const tenBelow = u64(lower <= 4 * ten);
  const tenAbove = u64(4 * ten + 40 <= upper);
  const oneBelow = u64(lower <= 4 * whole);
  const oneAbove = u64(4 * whole + 4 <= upper);
  const nearerAbove = u64(middle + (whole & 1) > 4 * whole + 2);
  // Masks in place of branches, which real digits would make the processor guess wrong half the time.
  const nearest = whole + (oneAbove & ((oneBelow ^ 1) | nearerAbove));
  let digits = nearest ^ ((nearest ^ (ten + 10 * tenAbove)) & -(tenBelow ^ tenAbove));
  const short = u64(digits < 10000000000000000);
  digits *= 1 + 9 * short;
  exponent -= <i32>short;
  for (; digits < 10000000000000000; exponent--) digits *= 10;

  const leading = digits / 100000000;
  const first = <u32>leading / 100000000;
  const early = digitsOf(leading - <u64>first * 100000000);
  const late = digitsOf(digits - leading * 100000000);
  const count = 17 - <i32>(late ? clz(late) >> 3 : 8 + (clz(early) >> 3));
  const rest = i64x2(early | ZEROS, late | ZEROS);
  /** How many digits stand before the point. */
  const point = exponent + 17;

  if (point <= 0 && point > -6) {
    store<u64>(out, ZEROS);
    store<u8>(out, POINT, 1);
    store<u8>(out + 2 - point, ZERO + first);
    v128.store(out + 3 - point, rest);
    return out + 2 - point + count;
  }
  store<u8>(out, ZERO + first);
  if (point > 0 && point <= 21) {
    v128.store(out, rest, 1);
    store<u64>(out, ZEROS, 17);
    if (count <= point) return out + point;
    const places = v128(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    store<u8>(out + point, POINT);
    v128.store(out + point, i8x16.swizzle(rest, i8x16.add(places, i8x16.splat(<i8>(point - 1)))), 1);
    return out + count + 1;
  }
  store<u8>(out, POINT, 1);
  v128.store(out, rest, 2);
  let at = out + <usize>(count + i32(count > 1));
  store<u8>(at++, LETTER_E);
  store<u8>(at++, point > 0 ? PLUS : MINUS);
  const size = <u32>abs(point - 1);
  if (size >= 100) store<u8>(at++, ZERO + size / 100);
  if (size >= 10) store<u8>(at++, ZERO + ((size / 10) % 10));
  store<u8>(at++, ZERO + (size % 10));
  return at;
}
