// Formats that are not read, and are named so that none of them is taken for one that is.
const SIGNATURES: [name: string, signature: RegExp][] = [
  ['Graphviz', /^(\s*(\/\/|#).*\n|\s*\/\*[^*]*\*\/)*\s*(strict\s+)?(di)?graph\b[^{:,\n]*\s*\{/i],
  ['Matrix Market', /^%%MatrixMarket/i],
  ['MiniZinc', /^\s*\w+\s*=\s*(\[\||array2d)|^\s*\w+\s*=\s*\d+\s*;\s*(%.*)?\n\s*\w+\s*=/m],
  [
    'HTML / XML',
    /^\s*<(\?xml|!doctype|!--|(html|head|meta|body|table|div|style|graphml|gexf|workbook)\b)|^MIME-Version:/i,
  ],
  ['GML', /^\s*graph\s*\[\s*$/m],
  ['Pajek', /^\*vertices\s+\d+/im],
  ['DIMACS', /^p (edge|col|cnf|sp|max|min|asn) +\d+ +\d+\s*$/m],
  ['ARFF', /^@relation\s/im],
  ['SPMF', /^((\d+ )+-1 )+-2 ?$|^(\d+ )*\d+:\d+:(\d+ )*\d+$|^@CONVERTED_FROM_TEXT/m],
  ['AMPL', /^\s*(param|set)\s+\w+[^\n]*:=/m],
  ['SQL', /^\s*(create table|insert into)\s+\S+\s*(\(|values)/im],
  ['YAML', /^\w+:\n *- +\S/m],
  ['RTF', /^\{\\rtf/],
  ['Mermaid', /^\s*(graph|flowchart)\s+(TD|TB|LR|RL|BT)\s*;?$/m],
];

export const foreignFormat = (text: string): string | undefined => {
  const head = text.slice(0, 4000).replace(/\s*\n/g, '\n');
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
};
