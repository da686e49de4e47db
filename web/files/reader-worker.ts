// Files are read here, apart from the solver, whose worker then has less to load before the first charts.
import { expose } from 'comlink';
import { inspectFile } from '#wasm';
import { keepErrorCauses } from '../solver/errors';

const api = { read: inspectFile };

export type ReaderApi = typeof api;

keepErrorCauses();
expose(api);
