import { excerpt, type NOTE_TEXT, type PROBLEM_TEXT } from '#wasm';
import { listRu } from '../grammar';

const COLUMNS = {
  order: 'Заказ',
  truck: 'Грузовик',
  product: 'Товар',
  quantity: 'Количество',
  deliveredProduct: 'Товар',
  deliveredQuantity: 'Количество',
};

const quoted = (text: string): string => `«${excerpt(text)}»`;

export const dayProblems = {
  dayFileCount: () => 'День — это один или два файла: заказы и поставки.',
  noOrdersTable: () => 'В этой таблице поставки. Добавьте заказы вторым файлом или вторым листом.',
  missingDayColumn: (p) =>
    `Среди столбцов ${listRu(p.header.map(quoted))} не найден столбец «${COLUMNS[p.role]}». Выберите его или назовите так.`,
  unnamedRow: (p) =>
    `${p.side === 'inbound' ? 'Грузовик' : 'Заказ'} не назван ни в этой строке, ни выше. Заполните ячейку или удалите строку.`,
  badTime: (p) =>
    `${quoted(p.text)} в столбце ${quoted(p.heading)} — не время. Напишите 07:30 или, с датой, 02.03.2026 07:30.`,
  badMinutes: (p) =>
    `${quoted(p.text)} в столбце ${quoted(p.heading)} — не длительность. Нужно время больше нуля, например 45, 00:45 или 1 ч 30.`,
  farTime: (p) => `${quoted(p.text)} позже начала дня (${p.start}) более чем на 19 лет. Проверьте год.`,
  twoTimes: (p) =>
    p.side === 'inbound'
      ? `У грузовика ${quoted(p.name)} здесь прибытие ${quoted(p.text)}, а в строке ${p.firstLine} — ${quoted(p.first)}. Оставьте одно время или дайте каждому рейсу своё название.`
      : `У заказа ${quoted(p.name)} здесь срок ${quoted(p.text)}, а в строке ${p.firstLine} — ${quoted(p.first)}. Оставьте один срок или разделите заказ на два.`,
  twoZones: (p) => `У ${quoted(p.text)} и ${quoted(p.first)} разные часовые пояса. Запишите всё время по часам склада.`,
  missingStart: (p) =>
    `Когда начинается день? Для ${quoted(p.text)} нужно начало, а прибытий, по которым его можно узнать, нет.`,
  unclearDate: (p) =>
    `${quoted(p.text)} — это ${p.dayFirst} или ${p.monthFirst}? Ни по одной строке не видно, что идёт первым: день или месяц.`,
  mixedDates: (p) =>
    `В ${quoted(p.text)} день и месяц стоят не в том порядке, ${p.first === undefined ? 'который выбран' : `что в ${quoted(p.first)}`}. Запишите все даты одинаково.`,
} satisfies Partial<typeof PROBLEM_TEXT>;

export const dayNotes = {
  allocated: () =>
    'Заказы получают товар в порядке сроков, каждый — с самых ранних грузовиков, где он есть. План — лучший при таком распределении.',
  inStock: (n) =>
    `Чего грузовики не привозят, то считается лежащим на складе, и заказы этого не ждут: ${n.products.map(({ name, short }) => quoted(name) + (short === undefined ? '' : ` (не хватает ${String(short).replace('.', ',')})`)).join(', ')}${n.count > n.products.length ? ` и ещё ${n.count - n.products.length}` : ''}.`,
  noCommonProduct: () => 'Ни один грузовик не везёт заказанных товаров. Проверьте столбец товара в обеих таблицах.',
  matchedLoosely: (n) =>
    `Товаров, сопоставленных без учёта регистра, пробелов и нулей в начале: ${n.count}, например ${quoted(n.name)} и ${quoted(n.other)}.`,
  oneSidedQuantities: () =>
    'Количества есть только в одной таблице, поэтому заказу нужен лишь первый грузовик с каждым товаром.',
  unreadSheets: (n) => `Пропущены листы: ${listRu(n.names.map(quoted))}.`,
  emptyQuantities: (n) => `Пустых количеств, принятых за 1: ${n.count}; первое — в строке ${n.first}.`,
  nameFromAbove: (n) => `Строк без названия, отнесённых к строке выше: ${n.count}; первая — строка ${n.first}.`,
  startAtArrival: (n) => `День начинается с самого раннего прибытия: ${n.start}.`,
  startDated: (n) => `Для начала дня взята самая ранняя дата из таблиц: ${n.start}.`,
  timesAsNumbers: () => 'Время записано просто числами и отсчитано от начала дня.',
  midnightsAsDates: () => 'Во всех сроках стоит 00:00, поэтому каждый прочитан как дата и означает конец этого дня.',
  ignoredZone: (n) => `Часовой пояс в ${quoted(n.text)} не учтён: время прочитано так, как записано.`,
  withoutTime: (n) =>
    n.side === 'inbound'
      ? `Грузовиков без времени прибытия: ${n.count}, первый — ${quoted(n.name)}. Считается, что они на месте с начала дня.`
      : `Заказов без срока: ${n.count}, первый — ${quoted(n.name)}. Они не могут опоздать.`,
  noTimeColumn: (n) =>
    n.side === 'inbound'
      ? 'Столбца прибытия нет, поэтому все грузовики на месте с начала дня.'
      : 'Столбца срока нет, поэтому ни один заказ не может опоздать.',
  roundedMinutes: (n) => `Длительностей, округлённых вверх до минут: ${n.count}; первая — в строке ${n.first}.`,
  longMinutes: (n) =>
    `${quoted(n.text)} в строке ${n.first} прочитано как длительность. Если это время суток, выберите столбцы заново.`,
  oneMinute: (n) =>
    `${n.side === 'inbound' ? 'Грузовиков без времени разгрузки' : 'Заказов без времени сборки'}: ${n.count}, первый — ${quoted(n.name)}. Каждому дана 1 минута.`,
} satisfies Partial<typeof NOTE_TEXT>;
