// A link under its title, to be pasted into a document's source.
import { escapeTex } from '../tex.js';

const percentEncoded = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
/** These would end the address in one language or the other. A browser has already encoded spaces. */
const enclosable = (link: string): string => link.replace(/[(){}\\^$]/g, percentEncoded);

export const TITLED_LINKS = {
  Markdown: (title: string, link: string): string =>
    `[${title.replace(/[\\`*_[\]<>&~^$@|"']|([-.])(?=\1)/g, '\\$&')}](${enclosable(link)})`,
  // A Beamer frame reads its whole body as an argument, where a bare "#" is an error and "%" a comment.
  LaTeX: (title: string, link: string): string =>
    `\\href{${enclosable(link).replace(/[#%&]/g, '\\$&')}}{${escapeTex(title)}}`,
};
