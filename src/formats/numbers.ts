const formats = new Map<number, Intl.NumberFormat>();

/** "1,234.5": at most `decimals` places, a true minus sign, and a dash where there is no value. */
export function formatNumber(value: number | null | undefined, decimals: number = 2): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const format = formats.get(decimals) ?? new Intl.NumberFormat('en', { maximumFractionDigits: decimals });
  formats.set(decimals, format);
  return format.format(value).replace(/^-0$/, '0').replace('-', '−');
}

/** As `formatNumber`, for values whose size is not known in advance. */
export function formatSignificant(value: number | null | undefined, digits: number = 4): string {
  const magnitude = value && Number.isFinite(value) ? Math.floor(Math.log10(Math.abs(value))) : 0;
  return formatNumber(value, Math.min(20, Math.max(0, digits - 1 - magnitude)));
}

/** Reads a typed number with either decimal mark. Null if the text is no number. */
export function parseTypedNumber(text: string): number | null {
  const compact = text.replace(/\s/g, '').replace('−', '-');
  // With both marks present, or one repeated, the thousands are grouped.
  const plain = /^[+-]?\d{1,3}((,\d{3})+\.\d*|(,\d{3}){2,})$/.test(compact)
    ? compact.replaceAll(',', '')
    : /^[+-]?\d{1,3}(\.\d{3})+,\d*$/.test(compact)
      ? compact.replaceAll('.', '').replace(',', '.')
      : compact.replace(',', '.');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : null;
}
