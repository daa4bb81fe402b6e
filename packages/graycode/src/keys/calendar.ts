// The Gregorian calendar, in days since 1970. Months count from 1.
export const DAY = 86400000;

export function dayOfDate(year: number, month: number, day: number): number {
  // A year that starts in March has its leap day last, and 153 days in every five months.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const sinceMarch = Math.floor((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5);
  const daysTo1970 = 719469;
  return 365 * years + leapDays + sinceMarch + day - daysTo1970;
}

/** The days of a month, or without one of the year. */
export function daysIn(year: number, month?: number): number {
  if (month === undefined) return dayOfDate(year + 1, 1, 1) - dayOfDate(year, 1, 1);
  if (month === 2) return daysIn(year) - 337;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Week 1 holds 4 January, and Monday is day 1. NaN for a week that the year lacks. */
export function dayOfWeekDate(year: number, week: number, weekday: number): number {
  // 1970 began on a Thursday.
  const firstMonday = (of: number): number => 7 * Math.floor((dayOfDate(of, 1, 4) + 3) / 7) - 3;
  const day = firstMonday(year) + 7 * (week - 1) + weekday - 1;
  return day < firstMonday(year + 1) ? day : Number.NaN;
}
