import { eventually, expect, test } from './fixtures';
import { AS_PNG, inkIn } from './ink';
import { OPENING_SENTENCES } from '../support/opening-sentences';

const slider = (name) => `input[type=range][aria-label="${name}"]`;
const valueOf = (user, name) =>
  user.run((selector) => document.querySelector(selector).valueAsNumber, slider(name));
const blueOnScreen = async (user, box) => inkIn(await user.screenshot(), box).blue;

/** Presses a slider's thumb and moves it to shares of the track's length, without letting go. */
async function dragAlong(user, name, from, ...stops) {
  const track = await user.boxOf(slider(name));
  await user.pointAt(track, from);
  await user.press();
  for (const along of stops) await user.pointAt(track, along);
}

/** The store follows a drag on a timer. Without it, whatever moves before the release was drawn by the drag itself. */
async function openChaosWithoutTimer(user) {
  await user.openScreen('chaos');
  await user.pointAt(await user.boxOf('.verdict'));
  await eventually(() => user.run(() => !!document.querySelector('[data-sketches=true]'))).toBe(true);
  await user.run(() => void (window.setInterval = () => 0));
}

test('every screen gives its result', async ({ user }) => {
  for (const [screen, sentence] of Object.entries(OPENING_SENTENCES)) {
    await user.openScreen(screen);
    await eventually(user.verdict, screen).toBe(sentence);
    await user.boxOf('.figure.main :is(svg, canvas)');
  }
  const listed = await user.run(() =>
    [...document.querySelectorAll('nav a[href^="#/"]')].map(({ hash }) => hash.slice(2)),
  );
  expect(listed).toEqual(Object.keys(OPENING_SENTENCES));
});

test('a term is underlined, and opens its definition', async ({ user }) => {
  await user.openScreen('network');
  await user.click('[data-term]', 'Nodal prices');
  await eventually(() => user.run(() => document.querySelector('.definition').textContent)).toContain(
    'one more MW',
  );
  expect(
    await user.run(() => getComputedStyle(document.querySelector('[data-term]')).textDecorationLine),
  ).toBe('underline');
});

test('a drag of the speed repaints the portrait, and the work survives a reload', async ({ user }) => {
  await openChaosWithoutTimer(user);
  const portrait = await user.run(() =>
    document.querySelector('[data-drawing=portrait]').closest('svg').getBoundingClientRect().toJSON(),
  );
  const before = await blueOnScreen(user, portrait);
  await dragAlong(user, 'Adjustment speed', 0.22, 0.3, 0.6, 0.845);
  await eventually(() => blueOnScreen(user, portrait), 'The point becomes an attractor').toBeGreaterThan(
    5 * before,
  );
  await user.release();
  await eventually(user.verdict).toContain('Chaos');
  await user.settled();
  const [speed, sentence] = [await valueOf(user, 'Adjustment speed'), await user.verdict()];
  expect(speed).toBeCloseTo(0.18, 2);
  await user.reload();
  await user.settled();
  expect(await valueOf(user, 'Adjustment speed')).toBe(speed);
  await eventually(user.verdict).toBe(sentence);
});

test('a drag of the rival’s speed repaints the diagram', async ({ user }) => {
  await openChaosWithoutTimer(user);
  const plot = await user.boxOf('[data-testid=picture]');
  // Chaos moves into this band as the rival speeds up.
  const band = { ...plot, x: plot.x + 0.52 * plot.width, width: 0.13 * plot.width };
  expect(await blueOnScreen(user, band)).toBeLessThan(0.03);
  await dragAlong(user, 'Rival’s speed', 0.3, 0.2, 0.4, 0.47);
  await user.boxOf('[data-painted] .chaos-painted canvas');
  await eventually(() => blueOnScreen(user, band), 'The worker paints').toBeGreaterThan(0.1);
  await user.release();
  await eventually(() => user.run(() => !document.querySelector('[data-painted]'))).toBe(true);
  await user.settled();
  await eventually(() => blueOnScreen(user, band), 'The finished diagram takes over').toBeGreaterThan(0.1);
});

/** WebKit can lose a large picture on its way into a PDF. The others are small, to be quick. */
const DPI = { PDF: 300, PNG: 96, SVG: 96 };
const PLOT = { x: 0.15, y: 0.2, width: 0.7, height: 0.5, shares: true };
const TITLE = { x: 0, y: 0, width: 0.3, height: 0.07, shares: true };

// One figure with a canvas and one of vectors alone. Each has about twice the least share of blue.
for (const [screen, title, leastBlue] of [
  ['chaos', 'Bifurcation diagram', 0.13],
  ['reserves', 'Load and prices', 0.0012],
])
  test(`${title} is exported with its picture and its text`, async ({ user }) => {
    await user.openScreen(screen);
    await user.click(`button[aria-label="Export ${title}"]`);
    await user.boxOf('.export-preview svg');
    for (const [format, dpi] of Object.entries(DPI)) {
      await user.click('dialog label', `${dpi} dpi`);
      const png = AS_PNG[format](await user.download('dialog button', format));
      expect.soft(inkIn(png, PLOT).blue, `The picture in the ${format}`).toBeGreaterThan(leastBlue);
      expect.soft(inkIn(png, TITLE).grey, `The title in the ${format}`).toBeGreaterThan(0.025);
    }
  });
