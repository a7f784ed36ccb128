import { useSyncExternalStore } from 'react';
import { type Settings, settingsFormat } from '../../core/host/settings.ts';
import { EMPTY_LIBRARY, libraryFormat } from '../../core/library/user-library.ts';
import { stored } from './stored.ts';

export const settings = stored<Settings>('settings', settingsFormat, {});
export const userLibrary = stored('library', libraryFormat, EMPTY_LIBRARY);

export type Theme = NonNullable<Settings['theme']>;

const prefersLight = matchMedia('(prefers-color-scheme: light)');

const themeOf = ({ theme }: Settings): Theme => theme ?? (prefersLight.matches ? 'light' : 'dark');

function watchTheme(onChange: () => void): () => void {
  const unsubscribe = settings.use.subscribe(onChange);
  prefersLight.addEventListener('change', onChange);
  return () => {
    unsubscribe();
    prefersLight.removeEventListener('change', onChange);
  };
}

const currentTheme = (): Theme => themeOf(settings.use.getState());

/** The user's choice, and until there is one, the system's as it changes. */
export const useTheme = (): Theme => useSyncExternalStore(watchTheme, currentTheme);

/** Call it before the first view is drawn, so that canvases always find the new theme's colours in the style sheets. */
export function followTheme(): void {
  const apply = (): void => {
    document.documentElement.dataset.theme = currentTheme();
  };
  apply();
  watchTheme(apply);
}

export function toggleTheme(): Promise<void> {
  return settings.update((current) => ({
    ...current,
    theme: themeOf(current) === 'dark' ? 'light' : 'dark',
  }));
}
