import { expose } from 'comlink';
import { keepErrorCauses } from './errors';

/** The last act of the solver's and the reader's programs, in a worker or on the page's thread. */
export function serve(api: object): void {
  keepErrorCauses();
  expose(api, self.programPort);
}
