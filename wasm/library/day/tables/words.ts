// The words of a day's tables, beside those in file-formats/words. Headings are matched in lower case, without
// spaces or punctuation, and each list runs from the plainest to the least sure.

const whole = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

const ID = '(id|no|nr|num|number|code|name|ref|reference|plate|reg)?';
const RUSSIAN_ID = '(номер|код|id|no|n|название)?';
const PLANNED = '(planned|expected|scheduled|estimated|requested|required|promised|latest)?';
const WHEN = '(at|on|by|date|time|datetime|dateandtime|day|window|slot)?';
const RUSSIAN_WHEN = '(планов(ое|ая|ый)|ожидаем(ое|ая)|план)?(время|дата|датаи?время|день|окно|час)?';
const LENGTH = '(time|duration)?(in)?(s|sec|seconds|min|mins|minutes|h|hrs|hours)?';
const RUSSIAN_LENGTH = '(время|длительность|продолжительность|норма)?(на)?';
const RUSSIAN_UNIT = 'в?(с|сек|мин|минуты?|минутах|ч|час|часы|часах)?';

export const TRUCK = [
  whole(
    `(inbound)?(trucks?|lorry|lorries|vehicles?|trailers?)${ID}`,
    `${RUSSIAN_ID}(грузовик[аи]?|машин[аы]|автомобил[ья]|авто|фур[аы]|тс|ам|транспорт|транспортно(е|го)средств[оа])${RUSSIAN_ID}`,
  ),
  whole(
    `(inbound|container|van|(inbound)?(delivery|shipment|load)|asn|trip|appointment)${ID}`,
    `(licen[sc]e|number)?plate${ID}|registration|lkw|camion`,
    `госномер(тс|машины)?|${RUSSIAN_ID}(рейса?|поставк[аи]|контейнера?|прицепа?|прихода)${RUSSIAN_ID}`,
  ),
  whole(`(carrier|haulier|supplier|vendor|driver)${ID}`, 'перевозчик|поставщик|водитель'),
];

/** These follow the reader's own headings for the same purpose. */
export const MORE_ORDER = [
  whole(
    `(customer|client|store|shop|consignee|destination|shipto|route)${ID}`,
    'клиент|магазин|(грузо)?получатель|покупатель|заказчик|маршрут',
  ),
];
export const MORE_PRODUCT = [whole(`(goods|cargo|commodity|contents)${ID}`, 'груз|позиция')];
export const MORE_QUANTITY = [
  whole(
    '(quantity|qty|units)(delivered|shipped|expected|required|received|kg|pcs|units|cases|pallets)',
    '(delivered|delivery|shipped|expected|required|received)(quantity|qty|units)',
    '(количество|колво|кол)(товара|мест|ед|кг|уп|паллет|коробов)?|заказано|шт|штук',
  ),
  whole('pieces|cases|cartons|boxes|pallets|count', 'паллеты?|палет|короба|коробки|мест'),
];

export const ARRIVAL = [
  whole(
    `${PLANNED}(truck)?((date|time)of)?(arrival|arrives?|arriving|eta)${WHEN}`,
    `${RUSSIAN_WHEN}(прибыти[ея]|приезда?|прибывает|прибудет)(машины|тс|грузовика)?(план|дата|время)?`,
  ),
  whole(
    `${PLANNED}(arrived|checkin|gatein|timein|appointment|appt|ankunft(szeit)?)${WHEN}`,
    `${RUSSIAN_WHEN}(прихода?|поступлени[ея]|подач[аи]|заезда?|прибыл)`,
  ),
];
/** These mean an arrival only in the deliveries. */
export const DELIVERY_TIME = [
  whole(
    `${PLANNED}(delivery|receipt|receiving|inbound|dock|due|expected|scheduled)${WHEN}|(time|unload|unloading)?(slot|window)`,
    `${RUSSIAN_WHEN}(поставки|доставки|при[её]мки)|(слот|окно)(разгрузки)?`,
  ),
];
export const DUE = [
  whole(
    `(order)?(due|deadline)(by)?${WHEN}`,
    `${RUSSIAN_WHEN}(крайний)?срок(отгрузки|сборки|готовности|отправки|выполнения|исполнения|заказа)?(дата|время)?|дедлайн`,
  ),
  whole(
    `${PLANNED}(ship|shipping|shipment|dispatch|despatch|departure|departs?|leaves?|etd|cutoff|pickup|collection|ready|needed|need|required)(by)?${WHEN}`,
    `${RUSSIAN_WHEN}(отгрузк[аи]|отправк[аи]|отправлени[ея]|выезда?|отъезда?|готовност[ьи])(до|к|план|дата|время)?`,
    '(отгрузить|собрать|отправить|готов)(до|к)',
  ),
  whole(
    `${PLANNED}(delivery|deliver|promise|promised|requested)(by)?${WHEN}|liefertermin|termin`,
    `(${RUSSIAN_WHEN}|срок)(доставк[аи]|поставки)|доставить(до|к)|ковремени`,
  ),
];
export const BARE_TIME = whole('time|datetime|dateandtime|when|время|датаи?время|когда');
export const BARE_DATE = whole('date|day|дата|день');

export const MORE_UNLOAD = [
  whole(
    `(timeto)?(unload|unloading|offload|offloading|discharge)${LENGTH}`,
    `${RUSSIAN_LENGTH}(раз|вы)грузк[аиу]${RUSSIAN_UNIT}`,
  ),
];
export const MORE_ASSEMBLY = [
  whole(
    `(timeto)?(assembly|assemble|pick|picking|pack|packing|build|prep|preparation|loading)${LENGTH}`,
    'load(time|duration|min|minutes)',
    `${RUSSIAN_LENGTH}(сборк[аиу]|комплектаци[яию]|погрузк[аиу]|подбора?|отбора?)${RUSSIAN_UNIT}`,
  ),
];
/** The duration of whatever the table lists. */
export const BARE_DURATION = whole(
  `duration${LENGTH}|(handling|processing|service)time${LENGTH}|(time)?(minutes|mins?)`,
  `(длительность|продолжительность)${RUSSIAN_UNIT}|(время)?(минуты?|мин)`,
);

/** In the name of a file or a sheet. */
export const TABLE_NAMES = {
  orders: /order|outbound|заказ|отгрузк/i,
  deliveries: /deliver|inbound|truck|arrival|поставк|приход|машин|грузовик|прибыт/i,
};

// The rest are words in cells, in lower case.

/** How each month's name begins. */
export const MONTHS = [
  'jan|янв',
  'feb|фев',
  'mar|мар',
  'apr|апр',
  'may|ма[йя]',
  'jun|июн',
  'jul|июл',
  'aug|авг',
  'sep|сен',
  'oct|окт',
  'nov|ноя',
  'dec|дек',
].map((start) => new RegExp(`^(${start})`));
export const WEEKDAY =
  /^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс|понедельник|вторник|среда|четверг|пятница|суббота|воскресенье)[.,]* /;
export const BEFORE_TIME = /^(at|by|before|from|в|к|до|с) /;
export const NAMED_TIMES = new Map([
  ['noon', '12:00'],
  ['полдень', '12:00'],
]);
export const MORNING = 'a\\.? ?m\\.?|утра';
export const AFTERNOON = 'p\\.? ?m\\.?|дня|вечера';
export const HOURS = '(?:hours?|hrs?|h|час(?:а|ов)?|ч)\\.?';
export const MINUTES = '(?:minutes?|mins?|m|минут[аы]?|мин|м)\\.?';
export const SECONDS = '(?:seconds?|secs?|s|секунд[аы]?|сек|с)\\.?';
export const NOTHING = /^([-–—]*|n\/?a|nan|nat|none|null|нет|н\/д)$/i;
export const QUANTITY_UNIT = /(?<=\d) ?(pcs?|ea|units?|kg|шт|ед|кг)\.?$/i;
