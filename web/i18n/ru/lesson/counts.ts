import { countRu } from '../../grammar';

export const trucks = (count: number): string => countRu(count, 'грузовик', 'грузовика', 'грузовиков');
/** After «не хватает» or «после». */
export const ofTrucks = (count: number): string => countRu(count, 'грузовика', 'грузовиков', 'грузовиков');
export const orders = (count: number): string => countRu(count, 'заказ', 'заказа', 'заказов');
export const toOrders = (count: number): string => countRu(count, 'заказу', 'заказам', 'заказам');
export const arcs = (count: number): string => countRu(count, 'дуга', 'дуги', 'дуг');
