// Files are read here, apart from the solver, whose worker then has less to load before the first charts.
import { inspectFile } from '#wasm';
import { serve } from '../solver/serve';

const api = { read: inspectFile };

export type ReaderApi = typeof api;

serve(api);
