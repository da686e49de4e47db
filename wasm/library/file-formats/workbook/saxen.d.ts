// The part of saxen that is used here. It ships no types.
declare module 'saxen' {
  export const decode: (text: string) => string;
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: () => Record<string, string> | false) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handle: (text: string) => void): this;
    on(event: 'error', handle: () => void): this;
    parse(xml: string): void;
  }
}
