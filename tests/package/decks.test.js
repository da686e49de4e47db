import { posix } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { expect, test } from 'vitest';
import { label } from '../../wasm/library/chart/shapes.ts';
import { tikzDrawing } from '../../wasm/library/chart/tikz.ts';
import { writeBeamer } from '../../wasm/library/output/beamer.ts';
import { writePresentation } from '../../wasm/library/output/presentation.ts';
import { hostile } from '../support.js';

const figureOf = (texts) => [{ width: 640, height: 100, shapes: texts.map((text) => label(text, 0, 0, 13)) }];

/** The drawing commands that Beamer would carry out on one overlay. */
function drawnOn(tex, overlay) {
  const holds = (range) => overlay >= Number(range.split('-')[0]) && overlay <= Number(range.split('-').at(-1));
  return [...tex.matchAll(/\\only<([\d,-]+)>\{(\\node.*)\}$/gm)].flatMap(([, ranges, command]) =>
    ranges.split(',').some(holds) ? [command] : [],
  );
}

test('each overlay draws its own figure, in its own order', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.constantFrom(...'abcde')), { minLength: 1 }), (steps) => {
      const tex = writeBeamer(steps.map((texts) => ({ figure: figureOf(texts), sentence: '' })));
      steps.forEach((texts, step) => expect(drawnOn(tex, step + 1)).toEqual(tikzDrawing(figureOf(texts)).commands));
    }),
  );
});

test('one frame holds what overlays share once, and each sentence as text', () => {
  const sentences = ['50% of #1 ≥ \\end{frame}', 'x'.repeat(40)];
  const tex = writeBeamer(
    sentences.map((sentence) => ({ figure: figureOf(['kept']), sentence })),
    'R&D',
  );
  expect(tex.match(/\\end\{frame\}|\{kept\}/g)).toEqual(['{kept}', '\\end{frame}']);
  expect(tex).toContain('\\frametitle{R\\&D}');
  expect(tex).toContain('\\only<1>{50\\% of \\#1 $\\ge$ \\textbackslash{}end\\{frame\\}}');
  expect(tex).toContain('x\\allowbreak{}x');
});

test('a frame without a title opens with no group, which Beamer would take for one', () => {
  expect(writeBeamer([{ figure: figureOf(['a']), sentence: '' }])).toMatch(/\\begin\{frame\}\[t\]\s*[^\s{]/);
});

test('an endless sentence leaves room for the picture', () => {
  const tex = writeBeamer([{ figure: figureOf([]), sentence: 'word '.repeat(2000) }]);
  expect(Number(tex.match(/\\parbox\[t\]\[(\d+)pt\]/)[1])).toBeLessThan(90);
  expect(tex).toContain('word \\dots{}}');
});

/** Only the header of a PNG, which has its size. */
function pngOf(width, height) {
  const png = Buffer.alloc(24);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return png;
}

/** Each element, with its attributes and its own text. It throws on XML that is not well formed. */
function elementsOf(bytes) {
  const elements = [];
  const parser = new Parser();
  parser.on('openTag', (tag, attributes) => elements.push({ tag, ...attributes() }));
  parser.on('text', (text, decode) => elements.length > 0 && (elements.at(-1).text = decode(text)));
  parser.parse(strFromU8(bytes));
  return elements;
}

const notes = [hostile.title, ...hostile.inbound.map(({ name }) => name), hostile.outbound[1].name];
const files = unzipSync(writePresentation(notes.map((text) => ({ png: pngOf(800, 1600), notes: text }))));
const parts = Object.keys(files).filter((path) => /^ppt.*\.xml$/.test(path));

function relationsOf(path) {
  const list = files[path.replace(/[^/]+$/, '_rels/$&.rels')];
  return (list ? elementsOf(list).slice(1) : []).map(({ Id, Type, Target }) => ({
    id: Id,
    kind: posix.basename(Type),
    path: posix.join(posix.dirname(path), Target),
  }));
}
const related = (path, kind) => relationsOf(path).flatMap((each) => (each.kind === kind ? [each.path] : []));

test('every part of a presentation has a content type, and every reference leads to a part of its kind', () => {
  const typed = elementsOf(files['[Content_Types].xml']).flatMap(({ PartName }) => PartName?.slice(1) ?? []);
  expect(typed.sort()).toEqual([...parts].sort());
  const kinds = {
    sldMasterId: 'slideMaster',
    notesMasterId: 'notesMaster',
    sldId: 'slide',
    sldLayoutId: 'slideLayout',
    blip: 'image',
  };
  for (const part of parts) {
    const relations = relationsOf(part);
    for (const { path } of relations) expect(files).toHaveProperty([path]);
    for (const { tag, 'r:embed': embed, 'r:id': id = embed } of elementsOf(files[part]))
      if (id) expect(relations.find((each) => each.id === id).kind).toBe(kinds[tag.slice(2)]);
  }
  const themes = ['slideMaster', 'notesMaster'].flatMap((kind) =>
    related(related('ppt/presentation.xml', kind)[0], 'theme'),
  );
  expect(new Set(themes).size).toBe(2);
});

test('each slide has its picture, whole and unstretched, and its sentence in the notes', () => {
  const slides = related('ppt/presentation.xml', 'slide');
  const textOf = (slide) => elementsOf(files[related(slide, 'notesSlide')[0]]).find(({ tag }) => tag === 'a:t').text;
  expect(slides.map(textOf)).toEqual(notes);
  const { cx, cy } = elementsOf(files[slides[0]]).find(({ tag }) => tag === 'a:ext');
  expect(cy / cx).toBeCloseTo(2);
  expect(Number(cy)).toBeLessThan(6_858_000);
});
