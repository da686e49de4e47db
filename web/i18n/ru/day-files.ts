import type * as en from '../en/day-files';
import { countRu } from '../grammar';

export const dayFiles: typeof en.dayFiles = {
  open: 'Открыть свой день',
  drop: 'Перетащите сюда заказы и поставки',
  dropHint: 'Два файла или одна книга с двумя листами: .xlsx, .ods или CSV. Они останутся на этом компьютере.',
  choose: 'Выбрать файлы',
  add: { orders: 'Добавить заказы', deliveries: 'Добавить поставки' },
  chooseOthers: 'Выбрать другие файлы',
  remove: (name) => `Убрать ${name}`,
  expected: {
    orders: 'По строке на каждый товар в заказе',
    deliveries: 'По строке на каждый товар в грузовике',
  },
  downloadTemplate: 'Скачать шаблон',
  alone: 'Без поставок каждый товар считается отдельным грузовиком.',
  kinds: { orders: 'Заказы', deliveries: 'Поставки' },
  foundIn: { orders: 'Где заказы', deliveries: 'Где поставки' },
  none: 'Нет',
  column: (number) => `Столбец ${number}`,
  roles: {
    order: 'Заказ',
    product: 'Товар',
    quantity: 'Количество',
    due: 'Срок',
    dueDate: 'Срок: дата',
    assembly: 'Время сборки',
    truck: 'Грузовик',
    deliveredProduct: 'Товар',
    deliveredQuantity: 'Количество',
    arrival: 'Прибытие',
    arrivalDate: 'Дата прибытия',
    unload: 'Время разгрузки',
  },
  ready: (trucks, orders) =>
    `Можно планировать: ${countRu(trucks, 'грузовик', 'грузовика', 'грузовиков')} и ${countRu(orders, 'заказ', 'заказа', 'заказов')}.`,
  askStart: {
    alone: 'Заказы прочитаны. Добавьте поставки или укажите ниже, когда начинается день.',
    withDeliveries: 'Когда начинается день? Ни у одного грузовика нет времени прибытия.',
  },
  timeOfDay: 'чч:мм',
  firstArrival: 'первое прибытие',
  datesLabel: 'Как записаны даты',
  dates: { 'day-first': 'Сначала день', 'month-first': 'Сначала месяц' },
  encoding: 'Кодировка',
  automatic: 'Автоматически',
  replacesEdits: 'Время снова будет взято из файлов, без ваших правок. Вернуть их можно кнопкой «Отменить».',
  lacking: {
    inbound: (count) =>
      `Не указано время разгрузки у ${countRu(count, 'грузовика', 'грузовиков', 'грузовиков')}. Минут на каждый:`,
    outbound: (count) =>
      `Не указано время сборки у ${countRu(count, 'заказа', 'заказов', 'заказов')}. Минут на каждый:`,
  },
  notes: 'Примечания',
  use: 'Составить план',
  template: {
    name: 'crossdock-день',
    headings: {
      orders: ['Заказ', 'Товар', 'Количество', 'Срок', 'Время сборки (мин)'],
      deliveries: ['Грузовик', 'Товар', 'Количество', 'Прибытие', 'Время разгрузки (мин)'],
    },
    products: { milk: 'Молоко', cheese: 'Сыр', bread: 'Хлеб' },
    trucks: { dairy: 'Молокозавод 1', secondDairy: 'Молокозавод 2', bakery: 'Пекарня' },
    orders: { school: 'Школа', cafe: 'Кафе', market: 'Рынок' },
  },
};
