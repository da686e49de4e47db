// What a heading means. The plain words are tried before those of particular exports.
import type { ColumnRole } from '../errors/facts.js';

const ID = '(id|no|nr|num|number|code|name|ref)?';
const RUSSIAN_ID = '(номер|код|id|no|название|наименование)?';
const TIME = '(time|duration)';
const UNIT = '(s|sec|seconds|min|mins|minutes|h|hours|с|сек|мин|ч)?';
const whole = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

const HEADINGS: Record<ColumnRole, RegExp[]> = {
  order: [
    whole(`(orders?|outbound)${ID}`, `${RUSSIAN_ID}заказ[аы]?(id|no)?`),
    whole(
      `((sales|purchase|customer|work|production|amazon|web)order|salesdoc(ument)?|invoice|transaction|receipt|basket|bill|ticket)${ID}`,
      '(so|po|txn|trans|order|invoice|cart)(id|no|nr|num|number|key|reference)|po|tid|vbeln|auftrag(snummer|snr)?|bestell(ung|nummer|nr)',
      `${RUSSIAN_ID}(заказа?(покупателя|клиента)|чека?|накладн(ая|ой)|транзакци[яи])(id|no)?`,
    ),
    whole(
      `(shipment|delivery|picklist|document|doc)(id|no|nr|num|number)`,
      `${RUSSIAN_ID}(документа?|отправлени[ея]|реализаци[яи])(id|no)?`,
    ),
  ],
  truck: [
    whole(
      `(products?|skus?|items?|trucks?|inbound)${ID}`,
      `${RUSSIAN_ID}(товар|продукт|грузовик)[аыи]?(id|no)?`,
      'артикул|номенклатура',
    ),
    whole(
      `(stock|stockitem|materials?|parts?|articles?|component)${ID}(?<!^stock)`,
      '(lineitem|product|item|variant|seller|merchant)sku|productkey|matnr|asin|ean|upc|gtin|barcode|artikel(nummer|nr)?',
      '(products?|items?|skus?)(list|ordered|purchased)|(product|item|sku)ids|needs',
      `${RUSSIAN_ID}(материала?|детал[ьи]|номенклатуры|штрихкод)|артикул(товара|продавца|поставщика)|номенклатура(код|артикул)|списоктоваров|составзаказа`,
    ),
    whole('(lineitem|product|item|material|part)(name|title|description|desc)|description|наименование'),
  ],
  unload: [whole(`(unload(ing)?${TIME}?|(время|длительность)разгрузки|разгрузка)${UNIT}`)],
  assembly: [whole(`((assembly|assemble|assembling)${TIME}?|(время|длительность)(сборки|формирования)|сборка)${UNIT}`)],
  quantity: [
    whole(
      '(sumof|order|ordered|lineitem|item|product)?(quantity|qty)(ordered|purchased)?|units|pcs|menge|(количество|колво)(шт)?',
    ),
  ],
};

/** What a column of records is called, and a product is not. */
const MEASURE =
  /^(unit|total|net|gross|avg|order|ship|due|list)?(price|cost|amount|value|sales|profit|revenue|discount|tax|weight|volume|date|time|timestamp|duration|year|month|week|day|age|score|rating|rank|count|quantity|qty|status|id|index|lat|lon|цена|стоимость|скидка|вес|дата|время|год|месяц|количество|колво|остаток)\d*$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\d*$|^(январ|феврал|апрел|июн|июл|сентябр|октябр|ноябр|декабр)ь\d*$|^(q[1-4]|week\d+)$/;

/** Lower case, without spaces, punctuation or a unit in brackets. */
export const simplify = (cell: string): string =>
  cell.length > 60
    ? ''
    : cell
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[([].*[)\]]|[^\p{L}\p{N}]/gu, '');

/** 0 for the plainest heading, more for a less sure one, and -1 for none. */
export function rankOf(cell: string, role: ColumnRole): number {
  const simple = simplify(cell);
  return HEADINGS[role].findIndex((pattern) => pattern.test(simple));
}

export const fitsRole = (cell: string, role: ColumnRole): boolean => rankOf(cell, role) >= 0;
/** Beside products, a bare "Assembly" may be one of them. */
export const namesDurations = (cell: string): boolean =>
  /time|duration|время|длительность/.test(simplify(cell)) && (fitsRole(cell, 'unload') || fitsRole(cell, 'assembly'));
export const namesMeasure = (cell: string): boolean => MEASURE.test(simplify(cell));
export const namesSeveral = (cell: string): boolean =>
  /s$|list|ordered|purchased|ы$|список|состав/.test(simplify(cell));

const UNITS = [/^(s|secs?|seconds?|с|сек)$/, /^(mins?|minutes?|мин|минуты?)$/, /^(h|hrs?|hours?|ч|час|часы)$/];

/** Seconds, minutes or hours as 0, 1 or 2; -1 where the heading names none. */
export function unitOf(heading: string): number {
  const words = heading.toLowerCase().split(/\P{L}+/u);
  return UNITS.findIndex((unit) => words.some((word) => unit.test(word)));
}
