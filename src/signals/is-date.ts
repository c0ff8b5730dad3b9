/** Unlike `instanceof`, this also knows a date that another frame has made. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}
