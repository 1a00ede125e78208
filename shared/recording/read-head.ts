import type { Head } from './format.ts';

export const readHead = (value: unknown): Head => value as Head;
