// A planner's two tables: which is which, their rows and columns, and the allocation.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../support.js';
import { DAY, dayOf, DELIVERIES, noteOf, ORDERS, refusalOf } from './day-files-support.js';
import { edited, edits, encode } from './file-formats-support.js';
import { zipped } from './workbooks.js';

const withHeader = (table, header) => table.replace(/.*/, header);

function workbook(sheets) {
  const cell = (text) => `<table:table-cell office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
  const row = (line) => `<table:table-row>${line.split(',').map(cell).join('')}</table:table-row>`;
  const tables = Object.entries(sheets).map(
    ([name, csv]) => `<table:table table:name="${name}">${csv.split('\n').map(row).join('')}</table:table>`,
  );
  return zipped({ 'content.xml': `<office:spreadsheet>${tables.join('')}</office:spreadsheet>` });
}

describe('the two tables', () => {
  test('come in either sequence, and the notes say what was assumed', () => {
    const reading = dayOf([DELIVERIES, ORDERS]);
    expect(reading.instance).toEqual(DAY);
    expect(dayOf([ORDERS, DELIVERIES]).instance).toEqual(DAY);
    expect(reading.tables).toMatchObject([
      { kind: 'orders', file: 1, columns: { order: 1, product: 2, quantity: 3, due: 4, assembly: 5 } },
      { kind: 'deliveries', file: 0, columns: { truck: 1, deliveredProduct: 2, arrival: 4, unload: 5 } },
    ]);
    expect(reading.notes).toEqual([
      { code: 'allocated' },
      { code: 'inStock', count: 1, products: [{ name: 'Salt', short: 1 }] },
      { code: 'startAtArrival', start: '06:30' },
    ]);
  });

  test('may meet in a load, which the orders name in place of a product', () => {
    const { instance } = dayOf([
      'Order,Inbound Load,Due\nNorth,L-2,10:00\nSouth,L-1,09:00\n',
      'Load ID,Trailer No,Arrival\nL-1,TR7,06:30\nL-2,TR9,07:00\n',
    ]);
    expect(instance.outbound.map(({ needs }) => instance.inbound[needs[0]].name)).toEqual(['TR9', 'TR7']);
  });

  test('may be two sheets among others', () => {
    const book = workbook({ Prices: 'Product,Price\nMilk,2', One: DELIVERIES, Two: ORDERS });
    const reading = dayOf([book]);
    expect(reading.instance).toEqual(DAY);
    expect(noteOf(reading, 'unreadSheets').names).toEqual(['Prices']);
    expect(dayOf([book, book]).instance).toEqual(DAY);
    expect(dayOf([book], { deliveries: null, start: '6:00' }).instance.inbound).toHaveLength(3);
    const faulty = workbook({ One: DELIVERIES.replace('06:30', 'soon'), Two: ORDERS });
    expect(refusalOf([faulty])).toMatchObject({ code: 'badTime', file: 'a, One', line: 4 });
  });

  test.each([
    ['Заказ,Товар,Количество,Срок,Время сборки', 'Грузовик,Товар,Количество,Прибытие,Время разгрузки'],
    ['№ заказа,Артикул,Кол-во,Отгрузить до,Комплектация (мин)', 'Номер машины,Артикул,Кол-во,Время прибытия,Выгрузка'],
    ['Sales order,SKU,Qty ordered,Ship by,Pick time (min)', 'Trailer No,Item,Qty,ETA,Unloading minutes'],
    ['Customer,Goods,Pallets,Departure,Duration', 'Delivery,Goods,Pallets,Time,Duration'],
  ])('may be headed %s', (orders, deliveries) => {
    const files = [withHeader(DELIVERIES, deliveries), withHeader(ORDERS, orders).replaceAll(',', ';')];
    expect(dayOf([encode(files[0], 'windows-1251'), Buffer.from(`\uFEFF${files[1]}`, 'utf16le')]).instance).toEqual(
      DAY,
    );
  });

  test('may have titles, two rows of header, totals, footers and names on a first row only', () => {
    const orders = `Orders for Monday\nDue date:,2 March\n\nOrder,Product,Quantity,Due,Assembly time\n,,,(hh:mm),(min)
North,,,10:00,15\n,Milk,6,,\n,Tea,2,,\nNorth total,,8,,\n\nSouth,Milk,7 pcs,09:00,20\nEast,Salt,1,12:00,10
Total,,16,,45\nPrinted by Anna\n`;
    const deliveries =
      DELIVERIES.replace('T1,Tea,5,07:30,30', ',Tea,5,,\nTruck,Product,Quantity,Arrival,Unload time') +
      ',Total,25,,75\n';
    const reading = dayOf([orders, deliveries]);
    expect(reading.instance).toEqual({ ...DAY, title: 'Orders for Monday' });
    expect(noteOf(reading, 'leftOutTotals')).toMatchObject({ names: ['North total', 'Total'], file: 'a' });
    expect(noteOf(reading, 'leftOutNoProduct')).toMatchObject({ count: 1, first: 14 });
  });

  test('keep a duration, a price and a first row for what they are', () => {
    const files = [
      'Ref,What,Shipping\nNorth,Milk,\nSouth,Tea,0.50\nEast,Tea,4.50\n',
      'Truck,Item,Unload time\nT1,1,00:45\n',
    ];
    const { instance } = dayOf(files, { start: '6:00', columns: { order: 'Ref', product: 'What' } });
    expect(instance.inbound).toEqual([{ name: 'T1', duration: 45 }]);
    expect(instance.outbound).toEqual(['North', 'South', 'East'].map((name) => ({ name, duration: 1, needs: [] })));
  });

  test('take their columns from the options', () => {
    const files = [withHeader(DELIVERIES, 'f,g,h,i,j'), withHeader(ORDERS, 'a,b,c,d,e')];
    expect(refusalOf(files)).toMatchObject({ code: 'missingDayColumn', role: 'order', line: 1 });
    const columns = { order: 'a', product: 'B', quantity: 3, due: 'd', assembly: 'e' };
    Object.assign(columns, { truck: 'f', deliveredProduct: 2, deliveredQuantity: 'h', arrival: 'i', unload: 'j' });
    expect(dayOf(files, { columns }).instance).toEqual(DAY);
  });

  test.each([
    [DELIVERIES.replace('Tea,5,07:30', 'Tea,5,08:00'), { code: 'twoTimes', name: 'T1', firstLine: 2, line: 3 }],
    [DELIVERIES.replace('Tea,5,07:30,30', 'Tea,5,7:30,35'), { code: 'conflictingDuration', name: 'T1', line: 3 }],
    [DELIVERIES.replace('T1,Milk', ',Milk'), { code: 'unnamedRow', side: 'inbound', line: 2 }],
    [DELIVERIES.replace('Tea,5', 'Tea,some'), { code: 'badQuantity', line: 3 }],
    [DELIVERIES.replace('Product', 'What'), { code: 'missingDayColumn', role: 'deliveredProduct', line: 1 }],
    [DELIVERIES.slice(0, -8), { code: 'cutFile', line: 4 }],
    ['', { code: 'emptyFile' }],
  ])('are refused with the file and the line: %#', (deliveries, problem) => {
    expect(refusalOf([ORDERS, deliveries])).toMatchObject({ ...problem, file: 'b' });
  });

  test('give a day or a clear error, however they are damaged', () => {
    fc.assert(
      fc.property(edits, edits, (some, others) => {
        const problem = refusalOf([edited(ORDERS, some), edited(DELIVERIES, others)]);
        expect(problem === undefined || ['a', 'b'].includes(problem.file), problem?.code).toBe(true);
      }),
      { numRuns: 300 },
    );
  });
});

describe('products', () => {
  const needs = (...files) => dayOf(files).instance.outbound.map((order) => order.needs);

  test('come from the first truck alone unless both tables have quantities', () => {
    const files = [
      withHeader(ORDERS.replace('North,Tea', 'North,Milk'), 'Order,Product,Price,Due,Assembly time'),
      DELIVERIES,
    ];
    expect(needs(...files)).toEqual([[1], [1], []]);
    expect(noteOf(dayOf(files), 'oneSidedQuantities')).toBeDefined();
  });

  test('may be fractions', () => {
    const orders = 'Order;Product;Quantity\nA;Tea;0,1\nB;Tea;0,2\nC;Tea;1,250\n';
    const reading = dayOf([orders, 'Truck,Product,Quantity\nT1,Tea,0.3\nT2,Tea,1.1\n']);
    expect(reading.instance.outbound.map((order) => order.needs)).toEqual([[0], [0], [1]]);
    expect(noteOf(reading, 'inStock').products).toEqual([{ name: 'Tea', short: 0.15 }]);
  });

  test('are matched by the columns that agree, and despite case and leading zeros', () => {
    const reading = dayOf(['Order,SKU\nA,008\nB,x-1\n', 'Truck,Product,SKU\nT1,Tea,X-1\nT2,Milk,8\n']);
    expect(reading.instance.outbound.map((order) => order.needs)).toEqual([[1], [0]]);
    expect(noteOf(reading, 'matchedLoosely').count).toBe(2);
    expect(noteOf(dayOf(['Order,SKU\nA,1\n', 'Truck,SKU\nT,2\n']), 'noCommonProduct')).toBeDefined();
  });

  test('are one product when a table spells them in two ways, unless both tables do', () => {
    const orders = 'Order,Product,Quantity\nA,Tea,2\nB,tea,2\nB,TEA,1\nC,tea,1\n';
    const reading = dayOf([orders, 'Truck,Product,Quantity\nT1,Tea,4\nT2,tEa,1\n']);
    expect(reading.instance.outbound.map((order) => order.needs)).toEqual([[0], [0, 1], []]);
    expect(noteOf(reading, 'inStock').products).toEqual([{ name: 'Tea', short: 1 }]);
    expect(noteOf(reading, 'matchedLoosely').count).toBe(3);
    expect(noteOf(reading, 'similarNames')).toBeUndefined();
    expect(needs('Order,SKU\nA,x1\nB,X1\n', 'Truck,SKU\nT1,X1\nT2,x1\n')).toEqual([[1], [0]]);
  });

  test('may be listed in a cell, or be the trucks themselves', () => {
    expect(needs('Order,Products\nA,"Tea, Milk"\nB,Milk\n', 'Truck,Products\nT1,"Tea, Salt"\nT2,Milk\n')).toEqual([
      [0, 1],
      [1],
    ]);
    expect(needs('Order,Truck\nA,T2\nB,T1\n', 'Truck,Arrival\nT1,7:00\nT2,8:00\n')).toEqual([[1], [0]]);
  });

  test('may stand in several columns, or have their quantities in the list', () => {
    const deliveries = 'Truck,Product,Qty\nT1,Tea,2\nT2,Tea,9\nT3,Milk,1\n';
    const spread = 'Order,Product,Qty,Product,Qty\nA,Milk,1,Tea,3\nB,Tea,1,,\n';
    for (const orders of [spread, 'Order,Products\nA,"1x Milk, 3x Tea"\nB,1x Tea\n'])
      expect(needs(orders, deliveries)).toEqual([[0, 1, 2], [1]]);
  });

  test('give durations by the lines and units of their own table', () => {
    const times = { unload: { each: 10, perUnit: 0.5 }, assembly: { each: 3, perLine: 2 } };
    const columns = { unload: null, assembly: null };
    const { inbound, outbound } = dayOf([ORDERS, DELIVERIES], { times, columns }).instance;
    expect([...inbound, ...outbound].map(({ duration }) => duration)).toEqual([18, 15, 7, 5, 5]);
  });
});

describe('one file', () => {
  test('of orders has products for trucks, and times only when they are asked for', async () => {
    const plain = await read(ORDERS);
    const { instance } = dayOf(ORDERS, { start: '06:30' });
    expect(plain.outbound[0]).not.toHaveProperty('due');
    expect(instance).toEqual({
      ...plain,
      start: '06:30',
      outbound: plain.outbound.map((order, index) => ({ ...order, due: DAY.outbound[index].due })),
    });
  });

  test('that names the trucks has their arrivals', () => {
    const { instance } = dayOf('Order,Product,Truck,Arrival\nA,Tea,T1,7:00\nB,Tea,T2,8:00\n');
    expect(instance.inbound).toMatchObject([{ name: 'T1' }, { name: 'T2', arrival: 60 }]);
  });

  test('of deliveries asks for the orders', () => {
    expect(refusalOf(DELIVERIES)).toMatchObject({ code: 'noOrdersTable' });
    expect(refusalOf([ORDERS, DELIVERIES, ORDERS])).toMatchObject({ code: 'dayFileCount' });
  });

  test.each(['North (5): Order, Product\n', '{"inbound": [], "outbound": []}', ',Milk,Tea\nNorth,1,0\nSouth,1,1\n'])(
    'in another form is read as ever, and gets the start: %j',
    async (text) => {
      expect(dayOf(text, { start: '6:00' })).toMatchObject({
        instance: { ...(await read(text)), start: '06:00' },
        tables: [],
      });
    },
  );

  test('in another form keeps that form’s error', () => {
    expect(refusalOf('{"inbound": [], "outbound": [}')).toMatchObject({ code: 'badJson', file: 'a' });
  });
});
