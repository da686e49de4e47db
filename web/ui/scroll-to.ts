/** As `scrollIntoView`, which in a frame would scroll the page around the frame too. */
export function scrollToEdge(element: Element | null, edge: 'top' | 'bottom' = 'top'): void {
  if (!element) return;
  const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
  scrollBy(
    0,
    edge === 'top'
      ? box.top - parseFloat(style.scrollMarginTop)
      : box.bottom + parseFloat(style.scrollMarginBottom) - innerHeight,
  );
}
