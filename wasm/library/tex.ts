// Users' text as text in LaTeX.
const COMMANDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': "''",
  '`': '\\textasciigrave{}',
  '…': '\\dots{}',
  '×': '$\\times$',
  '−': '$-$',
  '≤': '$\\le$',
};

export const escapeTex = (text: string): string =>
  text
    .replace(/[\\~^<>|"`…×−≤{}$&#%_]|([-,'])(?=\1)/g, (char, doubled?: string) =>
      // TeX would join two of these into a dash or a quotation mark.
      doubled === undefined ? (COMMANDS[char] ?? `\\${char}`) : `${char}{}`,
    )
    .replace(/\p{Cc}/gu, ' ');
