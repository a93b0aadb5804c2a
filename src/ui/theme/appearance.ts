import { create } from 'zustand';
import { readStored, writeStored } from '../storage';
import { cssVariables, PALETTES, type Theme } from './palette';

interface Appearance {
  theme: Theme;
  presenting: boolean;
}

const systemIsDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

function wantedTheme(): Theme {
  const chosen = readStored('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark().matches ? 'dark' : 'light';
}

export const useAppearance = create<Appearance>(() => ({ theme: wantedTheme(), presenting: false }));

export function chooseTheme(theme: Theme): void {
  useAppearance.setState({ theme });
  writeStored('theme', theme);
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

function apply({ theme, presenting }: Appearance): void {
  const root = document.documentElement;
  for (const [name, colour] of Object.entries(cssVariables(PALETTES[theme])))
    root.style.setProperty(name, colour);
  root.style.colorScheme = theme;
  root.classList.toggle('presenting', presenting);
}

export function followAppearance(): void {
  apply(useAppearance.getState());
  useAppearance.subscribe(apply);
}

/** For as long as the user has chosen no theme. */
export function followSystemTheme(): void {
  systemIsDark().addEventListener('change', () => useAppearance.setState({ theme: wantedTheme() }));
}
