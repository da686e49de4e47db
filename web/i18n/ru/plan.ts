import type { WorkListWords } from '#wasm';
import type * as en from '../en/plan';
import { andRu, countRu, formRu, listRu, namedRu } from '../grammar';

const isLate = (count: number, orders: number): string =>
  `${formRu(count, 'Опаздывает', 'Опаздывают', 'Опаздывают')} ${countRu(count, 'заказ', 'заказа', 'заказов')} из ${orders}`;

export const plan: typeof en.plan = {
  label: 'План',
  untitled: 'Ваш день',
  nothingYet: 'Планировать пока нечего. Откройте свои заказы и поставки.',
  answer: {
    noneDue: (_orders, end) => `Конец дня — ${end}. Сроков у заказов нет.`,
    allOnTime: (orders, end) =>
      `${orders === 1 ? 'Заказ готов' : `Все заказы (${orders}) готовы`} в срок, конец дня — ${end}.`,
    lateBy: (name, delay) => `«${name}» на ${delay}`,
    fewLate: (late, orders, end) => `${isLate(late.length, orders)}: ${andRu(late)}. Конец дня — ${end}.`,
    manyLate: (count, orders, worst, end) => `${isLate(count, orders)}, самое большее на ${worst}. Конец дня — ${end}.`,
  },
  total: (total) => `Сумма опозданий — ${total}.`,
  searching: 'Ищем план получше…',
  why: {
    label: 'Почему заказы опаздывают',
    late: (name, delay, due, end) => `«${name}»: срок ${due}, готов в ${end}, опоздание ${delay}.`,
    truck: (name, arrival, called, unloaded) =>
      `Ждёт грузовик «${name}»: тот прибывает в ${arrival}${called === undefined ? '' : `, стоит в очереди к воротам до ${called}`} и разгружен к ${unloaded}.`,
    thenDoorsFull: (until) => `Затем на воротах сборки для него нет места до ${until}.`,
    doorsFull: (until) => `Товар есть вовремя, но на воротах сборки для него нет места до ${until}.`,
    tooLong: 'Сборка начинается сразу, но длится дольше, чем есть времени.',
    unavoidable: 'Доказано, что с этими грузовиками это неизбежно.',
    partly: (least) => `Доказано, что опоздание на ${least} неизбежно, даже если отдать ему все ворота.`,
    notProved: 'Не доказано, что этого не избежать: в другом плане он мог бы успеть за счёт другого заказа.',
    more: (count) => `Показать ещё ${countRu(count, 'заказ', 'заказа', 'заказов')}`,
  },
  key: 'Выберите грузовик или заказ: появятся его время и связи.',
  keyWithLate:
    'Опаздывающий заказ подчёркнут, начиная со своего срока. Выберите грузовик или заказ, чтобы увидеть его связи.',
  describe: {
    inbound: ({ name, from, to, time, related }) =>
      `${namedRu('Грузовик', name)} ${time === undefined ? '' : `прибывает в ${time} и `}разгружается с ${from} до ${to}. ${related.length === 0 ? 'Заказам он не нужен' : `Заказы: ${listRu(related)}`}.`,
    outbound: ({ name, from, to, time, related }) =>
      `${namedRu('Заказ', name)} собирается с ${from} до ${to}${time === undefined ? '' : `, срок — ${time}`}. ${related.length === 0 ? 'Грузовиков он не ждёт' : `Грузовики: ${listRu(related)}`}.`,
  },
  print: 'Печать нарядов',
  more: 'Файлы',
  actions: {
    csv: { title: 'Наряды в CSV', hint: 'По строке на работу, для электронной таблицы' },
    html: { title: 'Наряды веб-страницей', hint: 'Один файл: переслать или напечатать позже' },
    svg: { title: 'Диаграмма в SVG', hint: 'Для отчёта или слайда' },
    json: { title: 'День в JSON', hint: 'С вашими правками, чтобы открыть снова' },
    solve: { title: 'Сравнить с быстрыми алгоритмами', hint: 'Откроет этот день в «Решении»' },
  },
  settings: 'Начало дня и ворота',
  start: 'Начало дня',
  noStart: 'без часов',
  badStart: 'Запишите как 06:00 или 2026-03-02 06:00.',
  beforeStart: (count) => `Прибытия и сроки раньше начала дня считаются началом. Таких сейчас: ${count}.`,
  weighing: 'Считаем, что дадут ещё одни ворота…',
  oneMore: {
    inbound: (effect) => `Ещё одни ворота разгрузки ${effect}.`,
    outbound: (effect) => `Ещё одни ворота сборки ${effect}.`,
  },
  saves: {
    atMost: (most) => `самое большее на ${most}`,
    between: (least, most) => `на величину от ${least} до ${most}`,
    exactly: (amount) => `на ${amount}`,
    nothing: 'ничего не дадут',
    day: (amount) => `сократят день ${amount}`,
    allOnTime: 'уберут все опоздания',
    worstDelay: (amount) => `сократят наибольшее опоздание ${amount}`,
    totalDelay: (amount) => `не изменят наибольшего опоздания, но сумму сократят примерно на ${amount}`,
    endOnly: (amount) => `не изменят наибольшего опоздания, но день закончится примерно на ${amount} раньше`,
    notWorst: 'не сократят наибольшего опоздания',
  },
  partsLabel: 'Показать',
  parts: { lists: 'Наряды', times: 'Править время', dock: 'Склад' },
  listCut: (shown) => `Здесь только первые ${shown} работ. В печати и в CSV есть все.`,
  editHint:
    'Измените время, и план перестроится. Грузовик без времени прибытия ждёт с начала дня. Грузовики остаются за теми же заказами: чтобы распределить товар заново, исправьте файлы и откройте их снова.',
  columns: {
    inbound: { time: 'Прибытие', duration: 'Разгрузка', end: 'Разгружен' },
    outbound: { time: 'Срок', duration: 'Сборка', end: 'Готов' },
  },
  inMinutes: (column) => `${column}, мин`,
  lateCell: (delay) => `опоздание ${delay}`,
  badTime: 'Запишите время как 07:30, а для следующего дня — как 02:00 +1.',
  badNumber: 'Нужно целое число. Чтобы писать время по часам, сначала задайте начало дня.',
  tooEarly: (start) => `День начинается в ${start}. Для следующего дня допишите +1 или сдвиньте начало.`,
  tableCut: (shown, count) => `Показаны первые ${shown} из ${count}. Остальные найдите по названию.`,
};

export const workLists: WorkListWords = {
  language: 'ru',
  title: 'Наряды',
  sides: { inbound: 'Разгрузка', outbound: 'Сборка' },
  door: (side, door) => `Ворота ${side === 'inbound' ? 'разгрузки' : 'сборки'} ${door}`,
  summary: (jobs, from, to) => `${countRu(jobs, 'работа', 'работы', 'работ')}, с ${from} до ${to}`,
  nothing: 'У этих ворот работ нет.',
  columns: {
    side: 'Бригада',
    door: 'Ворота',
    place: '№',
    start: 'Начало',
    end: 'Конец',
    name: 'Работа',
    truck: 'Грузовик',
    order: 'Заказ',
    arrival: 'Прибытие',
    due: 'Срок',
    delay: 'Опоздание',
    waitsFor: 'Ждёт грузовики',
    serves: 'Для заказов',
    done: 'Готово',
  },
  nextDay: '«+1» означает следующие сутки',
  unloadedAt: 'В скобках — конец разгрузки',
  minutes: (count) => `${count} мин`,
};
