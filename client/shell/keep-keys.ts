/** Views listen for keys on the window. These keep the shell's keys from working the railway, and the reverse. */

export function keepKeys(event: KeyboardEvent): void {
  event.stopPropagation();
}

/** For a row of buttons: only the keys that press one stay here. */
export function keepPressingKeys(event: KeyboardEvent): void {
  if (event.key === ' ' || event.key === 'Enter' || event.target instanceof HTMLSelectElement)
    keepKeys(event);
}

/** A clicked button would keep the focus, and the driver's next Space would press it again. */
export function leaveFocusAlone(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.closest('button')) event.preventDefault();
}
