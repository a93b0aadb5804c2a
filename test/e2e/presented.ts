// What a class sees. The first two functions run in the page.

/** Whatever is out of the window, cut off by its box, or on top of something else. */
export function faultsOnShow() {
  const shown = (selector) => [...document.querySelectorAll(selector)].filter((one) => one.checkVisibility());
  const name = (one) => `${one.className} "${one.textContent.slice(0, 24)}"`;
  const parts = shown(
    '.lesson-bar, .view-bar, .verdict, .key-hint, .notice, .result-figure .card, .lab-side .card',
  );
  const faults = shown('.lesson-bar, .lab-side, .lab-stage')
    .filter((one) => one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth + 1)
    .map((one) => `${one.className} overflows`);
  for (const [at, one] of parts.entries()) {
    const box = one.getBoundingClientRect();
    if (box.top < 0 || box.bottom > innerHeight + 1 || box.right > innerWidth + 1)
      faults.push(`${name(one)} is out of the window`);
    for (const other of parts.slice(at + 1).filter((later) => !one.contains(later))) {
      const { left, right, top, bottom } = other.getBoundingClientRect();
      if (
        Math.min(right, box.right) - Math.max(left, box.left) > 1 &&
        Math.min(bottom, box.bottom) - Math.max(top, box.top) > 1
      )
        faults.push(`${name(one)} overlaps ${name(other)}`);
    }
  }
  return faults;
}

/** The data area of the main figures, their largest text, and the largest text on a bus. */
export function resultSize() {
  const within = (selector) => [...document.querySelectorAll(`.result-figure .figure.main ${selector}`)];
  const largest = (texts) => Math.max(0, ...texts.map((text) => parseFloat(getComputedStyle(text).fontSize)));
  const areas = within('.figure-picture').flatMap((picture) => {
    const plots = [...picture.querySelectorAll('.plot-overlay > clipPath > rect')];
    return plots.length > 0
      ? plots.map(({ width, height }) => width.baseVal.value * height.baseVal.value)
      : picture.clientWidth * picture.clientHeight;
  });
  return {
    area: areas.reduce((sum, area) => sum + area, 0),
    text: largest(within('.figure-picture text:not(.plot-cover *)')),
    price: largest(within('[data-part^="bus"] :is(text, tspan)')),
  };
}

export const nextFrames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** The size of the same result at a desk, with no lesson above it to take room. */
export async function atTheDesk(page) {
  const style = await page.addStyleTag({
    content: '.lesson-bar { display: none } :root { --lesson-height: 0px !important }',
  });
  const toggle = () =>
    page.evaluate(() =>
      document.querySelector('.top-actions .lucide-presentation').closest('button').click(),
    );
  await toggle();
  await nextFrames(page);
  const size = await page.evaluate(resultSize);
  await style.evaluate((tag) => tag.remove());
  await toggle();
  await nextFrames(page);
  return size;
}
