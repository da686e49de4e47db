// How this browser shows the page. None of it travels in a link.
import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import * as v from 'valibot';
import { load, save } from './storage';
import type { Store } from './store';

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemIsStill = matchMedia('(prefers-reduced-motion: reduce)');
const sheet = matchMedia('print');
const systemTheme = signal<'light' | 'dark'>(systemIsDark.matches ? 'dark' : 'light');
const chosenTheme = signal(load('theme', v.picklist(['light', 'dark'])));
const isPresenting = signal(false);
const windowSize = signal({ width: innerWidth, height: innerHeight });

export const theme = computed(() => chosenTheme.value ?? systemTheme.value);
/** Follows the page's own lab, as Present takes the whole page. */
export const presenting: ReadonlySignal<boolean> = isPresenting;
export const reducedMotion = signal(systemIsStill.matches);
/** A browser lays a printout out without telling the page its sizes, so pictures are drawn for the sheet beforehand. */
export const printing = signal(sheet.matches);
/** In pixels: A4 less the margins that the styles give it. Letter is a little wider. */
export const SHEET_WIDTH = 688;
/** As the styles' 46rem. */
export const isPhone = computed(() => windowSize.value.width <= 736);

/** In Present a view takes its height from the screen and shares it out, except on a phone, where it scrolls. */
export const fitsScreen = computed(() => presenting.value && !isPhone.value && !printing.value);

/** The root font size in pixels. Charts are laid out in pixels, so they follow it by this. */
export const rootFontSize = computed(() => {
  const { width, height } = windowSize.value;
  const fitted = Math.min(width / 51, height / 38);
  return presenting.value && !printing.value ? Math.round(Math.max(16, fitted)) : 16;
});

export function toggleTheme(): void {
  chosenTheme.value = theme.peek() === 'dark' ? 'light' : 'dark';
  save('theme', chosenTheme.peek());
}

export function present({ change }: Store, on: boolean): void {
  change({ present: on });
  // Where full screen is refused, as on an iPhone or in a frame, the large type still serves.
  const ignore = (): void => undefined;
  if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(ignore);
  if (!on && document.fullscreenElement) document.exitFullscreen().catch(ignore);
}

export function connectDisplay({ shown, change }: Store): void {
  const root = document.documentElement;
  shown.subscribe((now) => (isPresenting.value = now.present));
  systemIsDark.addEventListener('change', ({ matches }) => (systemTheme.value = matches ? 'dark' : 'light'));
  systemIsStill.addEventListener('change', ({ matches }) => (reducedMotion.value = matches));
  addEventListener('beforeprint', () => (printing.value = true));
  addEventListener('afterprint', () => (printing.value = false));
  // Some browsers turn to their print styles without those events.
  sheet.addEventListener('change', ({ matches }) => (printing.value = matches));
  addEventListener('resize', () => (windowSize.value = { width: innerWidth, height: innerHeight }));
  // A reload ends full screen too, and Present must outlast that.
  let isUnloading = false;
  addEventListener('beforeunload', () => (isUnloading = true));
  addEventListener('pageshow', () => (isUnloading = false));
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement && !isUnloading) change({ present: false });
  });
  // A pointer left resting on the Present button must not hold the header over the slide.
  const point = (isPointing: boolean) => (): void => void root.classList.toggle('pointing', isPointing);
  for (const name of ['pointermove', 'pointerdown']) addEventListener(name, point(true));
  addEventListener('keydown', point(false));
  presenting.subscribe(point(false));
  effect(() => {
    root.dataset.theme = theme.value;
    root.classList.toggle('presenting', presenting.value && !printing.value);
    root.classList.toggle('fitted', fitsScreen.value);
    root.style.fontSize = presenting.value ? `${rootFontSize.value}px` : '';
  });
}
