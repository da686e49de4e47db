import { LIMITS } from '../model/limits.js';
import { fail } from '../errors/error.js';

/** Reads a number as people and spreadsheets write it: 2, 2.0, 2,00, 1 000, 2E+1. NaN if it is none. */
export function parseNumber(text: string): number {
  const plain = text.normalize('NFKC').trim();
  if (/^\d{1,3}([ ']\d{3})+([.,]\d+)?$/.test(plain)) return Number(plain.replace(/[ ']/g, '').replace(',', '.'));
  if (/^\d{1,3}(,\d{3})+\.\d+$|^\d{1,3}(,\d{3}){2,}$/.test(plain)) return Number(plain.replaceAll(',', ''));
  if (/^\d{1,3}(\.\d{3})+,\d+$|^\d{1,3}(\.\d{3}){2,}$/.test(plain))
    return Number(plain.replaceAll('.', '').replace(',', '.'));
  return /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
}

export function checkDuration(value: number, text: string, line?: number): number {
  if (!(value > 0 && value <= LIMITS.duration)) fail({ code: 'badDuration', text, most: LIMITS.duration, line });
  if (Number.isInteger(value)) return value;
  const factor = [10, 100, 1000].find((scale) => Math.abs(value * scale - Math.round(value * scale)) < 1e-9) ?? 1000;
  return fail({ code: 'fractionalDuration', text, factor, line });
}

export function parseDuration(text: string, line?: number): number {
  if (/^\d+$/.test(text)) return checkDuration(Number(text), text, line);
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim())) fail({ code: 'ambiguousDuration', text, line });
  return checkDuration(parseNumber(text), text, line);
}

/** An empty cell is one unit. */
export function parseQuantity(text: string, line: number): number {
  const value = text === '' ? 1 : parseNumber(text.replace('−', '-'));
  return Number.isFinite(value) && !/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)
    ? value
    : fail({ code: 'badQuantity', text, line });
}
