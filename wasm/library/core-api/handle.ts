import { fail } from '../errors/error.js';

export interface Deletable {
  delete(): void;
}

const abandoned = new FinalizationRegistry<Deletable>((object) => object.delete());

/** Owns a C++ object, which is freed on `close` or else when the handle is collected. */
export class Handle<Raw extends Deletable> {
  #object: Raw | null;

  constructor(object: Raw) {
    this.#object = object;
    abandoned.register(this, object, this);
  }

  get object(): Raw {
    return this.#object ?? fail({ code: 'searchClosed' });
  }

  close(): void {
    abandoned.unregister(this);
    this.#object?.delete();
    this.#object = null;
  }
}
