/** The modified Julian day of 1972-01-01, since when UTC has differed from TAI by whole seconds. */
export const FIRST_UTC_DAY = 41_317;

/** The days that began after a leap second, from IERS Bulletin C. It announces no other before 2027-06-28. */
const DAYS_AFTER_LEAP = [
  41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161, 47892, 48257, 48804,
  49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754,
];

/** TAI − UTC in seconds, throughout a UTC day. */
export function taiMinusUtc(day: number): number {
  return 11 + DAYS_AFTER_LEAP.findLastIndex((first) => first <= day);
}
