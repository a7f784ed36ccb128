import type { TextField } from './define-element.ts';

/** The name of what sets a `Controlled` part. */
export const controlField: TextField = { label: 'Control', maxLength: 24 };
