/** Runs in the page. What, on a projector, is off the screen, cut, overlapped or sideways, or leaves the screen unfilled. */
export function faultsOfFit() {
  const faults = [];
  const nameOf = (element) =>
    `${element.localName}.${element.getAttribute('class')} “${element.textContent.replace(/\s+/g, ' ').slice(0, 30)}”`;
  const holds = (outer, inner, slack) =>
    inner.left >= outer.left - slack &&
    inner.right <= outer.right + slack &&
    inner.top >= outer.top - slack &&
    inner.bottom <= outer.bottom + slack;
  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter(
      (element) => element.checkVisibility() && !element.closest('.visually-hidden'),
    );

  for (const element of shown('main *:not(svg *)')) {
    if (!holds(screen, element.getBoundingClientRect(), 1)) faults.push(`off the screen: ${nameOf(element)}`);
    const clips = getComputedStyle(element).overflow !== 'visible';
    const hidden = Math.max(element.scrollHeight - element.clientHeight, element.scrollWidth - element.clientWidth);
    if (clips && hidden > 2) faults.push(`cut: ${nameOf(element)}`);
  }
  for (const element of shown('.card > *, .plate > *, .scene-figure > *, .chart > *, .tree > *')) {
    if (!holds(element.parentElement.getBoundingClientRect(), element.getBoundingClientRect(), 5))
      faults.push(`spills: ${nameOf(element)}`);
  }
  for (const text of shown('main svg text')) {
    if (text.textContent.includes('…') || text.hasAttribute('transform')) faults.push(`unreadable: ${nameOf(text)}`);
  }
  const lowest = Math.max(...shown('main .card').map((card) => card.getBoundingClientRect().bottom));
  if (lowest < 0.9 * innerHeight) faults.push('the screen is not filled');
  return faults;
}
