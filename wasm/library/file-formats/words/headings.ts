// The headings that the reader knows. Each is matched in lower case, without spaces, punctuation or accents.
import type { ColumnRole } from '../options.js';

const whole = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

const ID = '(id|no|nr|num|number|code|name|ref)?';
const RUSSIAN_ID = '(номер|код|id|no|название|наименование)?';
const TIME = '(time|duration)';
const UNIT = '(s|sec|seconds|min|mins|minutes|h|hours|с|сек|мин|ч)?';
/** As in "Nº de pedido", "cod_produto" and "BestellID". */
const CODE = '(id|n|no|nr|nro|num|numero|nummer|cod|codigo|code|codice|clave|ref|referencia|reference|sku)';
const OF = '(de|del|do|da|du|di|d)?';
const coded = (things: string): string => `${CODE}${OF}(${things})|(${things})s?${CODE}`;
const ORDER = 'pedido|orden|ordem|encomenda|commande|ordine|bestell(ung)?|auftrag|kundenauftrag';
const SALE = 'factura|fatura|facture|fattura|venta|venda|notafiscal|albaran|rechnung|beleg|lieferschein';
const PRODUCT = 'producto|produto|produit|prodotto|produkt|articulo|artigo|articolo|artikel|mercadoria|ware';
const CHILD = `(child|component|comp|ingredient)(item|part|sku|product|material)?${ID}|komponente|componente|комплектующ(ее|ие)|компонент|потомок`;
/** Odoo writes a path, such as "Order Lines/Product/Name" or "order_line/product_id". */
const LINES = '((order|invoice|move|bom)lines?(ids)?|lineasdel?(pedido|laorden)|linhasdopedido|auftragszeilen)';

/** For each purpose, from the plainest headings to the least sure. Add to the end, so that no file's columns change. */
export const HEADINGS: Record<ColumnRole, RegExp[]> = {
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
    whole(
      coded(ORDER),
      'pedidos?|encomenda|commande|kundenauftrag|orden(de)?(compra|venta)|pedidodevenda',
      `${LINES}order(id|reference)?(name)?`,
      '(номер|код|ид|идентификатор|n|no|id)(заказа|заявки).{0,12}|заявка|заказ(номер|код|поставщику|напроизводство)',
    ),
    whole(
      coded(SALE),
      'factura|fatura|facture|rechnung|lieferschein|warenkorb|cesta|carrinho|panier|корзина',
      '(номер|no)(счета|счёта|продажи|отгрузки)',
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
    whole(
      coded(`${PRODUCT}|material|item|article`),
      CHILD,
      `${LINES}(product|producto|produto|produkt|component)(template|variant)?(id)?(id|defaultcode|internalreference)?`,
      '(ид|идентификатор|sku|артикул)(товара|номенклатуры|продукта)|товары?(номенклатура|артикул|код)',
    ),
    whole(
      `((nombre|nome|nom|descripcion|descricao)${OF})?(${PRODUCT})s?(name|bezeichnung)?`,
      `${LINES}(product|component)(template|variant)?(id)?(display)?name`,
      '(наименование|название)(позиции|продукции|изделия)|продукция|товарнаяпозиция',
    ),
  ],
  unload: [whole(`(unload(ing)?${TIME}?|(время|длительность)разгрузки|разгрузка)${UNIT}`)],
  assembly: [whole(`((assembly|assemble|assembling)${TIME}?|(время|длительность)(сборки|формирования)|сборка)${UNIT}`)],
  quantity: [
    whole(
      '(sumof|order|ordered|lineitem|item|product)?(quantity|qty)(ordered|purchased)?|units|pcs|menge|(количество|колво)(шт)?',
    ),
    whole(
      `(cantidad|quantidade|quantite|quantita)(pedida)?|qtde?|anzahl|bestellmenge|${LINES}(quantity|product(uom)?qty)`,
    ),
  ],
};

/** Headings that mean the order only beside the products' own, and then rank just before `HEADINGS.order[before]`. */
export const PAIRS = [
  // Shopify and Odoo.
  { order: whole('name'), product: /^lineitem./, before: 1 },
  { order: whole('name|reference|number'), product: /^(order|invoice|move)line/, before: 5 },
  // A bill of materials.
  {
    order: whole(`(parent|assembly|kit|bundle|finished)(item|part|sku|product|material|good)?${ID}|изделие|родитель`),
    product: whole(CHILD),
    before: 5,
  },
  { order: whole(`(product|item)${ID}|продукция`), product: whole(CHILD, 'bomline.*'), before: 5 },
];

/** Parts of unknown headings, which only rank the columns to offer. */
export const HINTS = {
  order: /order|parent|pedido|orden|bestell|auftrag|commande|заказ|заявк/,
  truck: /produ[ckit]|item|sku|child|arti[ckg]|material|товар|артикул|номенклатур/,
};

/** What the second row of a header says under "Order" or "Product". */
export const SUBHEADING = whole(
  'id|no|nr|num|number|code|name|ref|reference|description|date|text|string|int|integer',
  'номер|код|название|наименование|дата|numero|codigo|nombre|nome|nummer|bezeichnung|fecha|datum',
);

const MEASURES =
  'price|cost|amount|value|sales|profit|revenue|discount|tax|weight|volume|date|time|timestamp|duration|year|month|week|day|age|score|rating|rank|count|quantity|qty|status|id|index|lat|lon|цена|стоимость|скидка|вес|дата|время|год|месяц|количество|колво|остаток';
/** What a column of records is called, and a product is not. */
export const MEASURE = whole(
  `(unit|total|net|gross|avg|order|ship|due|list)?(${MEASURES})\\d*`,
  '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|tember|ober|ember)?\\d*',
  '(январ|феврал|апрел|июн|июл|сентябр|октябр|ноябр|декабр)ь\\d*|q[1-4]|week\\d+',
);
/** One word of a longer heading of that kind, as in "Number of lines". */
export const MEASURE_WORD = whole(
  MEASURES,
  'number|lines|items|units|pallets|объем|объём|сумма|число|номер',
  'cantidad|quantidade|precio|preco|peso|fecha|importe|valor|anzahl|menge|preis|gewicht|datum|betrag',
);
export const DURATION_WORD = /time|duration|время|длительность/;
export const PLURAL = /s$|list|ordered|purchased|ы$|список|состав/;
/** What programs call columns that have no name, without their numbers. */
export const ANONYMOUS = whole('(v|x|c|col|column|unnamed|field|столбец)?');
/** Seconds, minutes and hours. */
export const UNITS = ['s|secs?|seconds?|с|сек', 'mins?|minutes?|мин|минуты?', 'h|hrs?|hours?|ч|час|часы'].map((unit) =>
  whole(unit),
);
