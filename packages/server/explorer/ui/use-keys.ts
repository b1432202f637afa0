import { useLayoutEffect } from 'preact/hooks';

/** Shortcuts for the whole page. They give way to a field, a dialog and the browser's own. */
export function useKeys(actions: Readonly<Record<string, () => void>>): void {
  useLayoutEffect(() => {
    function pressed(event: KeyboardEvent): void {
      const action = actions[event.key];
      const taken = event.target instanceof Element && event.target.closest('input, textarea, select, dialog');
      if (!action || taken || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    }
    addEventListener('keydown', pressed);
    return () => removeEventListener('keydown', pressed);
  });
}
