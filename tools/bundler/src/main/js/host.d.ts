// The modules that only exist at run time, and the packages that bring no types.

declare module 'lissom:host' {
  export const java: Record<string, (...args: string[]) => string | null>;
  export function askFiles(question: 'read' | 'stat' | 'list' | 'real', path: string, ...more: string[]): string | null;
  export function createRequire(place: unknown): ((specifier: string) => any) & { resolve(specifier: string): string };
  export function importFrom(specifier: unknown, importer: string): Promise<any>;
  export function fault(code: string, message: string): Error;
  export function refused(name: string, reason: string): any;
  export function toFileUrl(path: string): string;
  export function toPath(place: unknown): string;
}

declare module 'node:buffer';
declare module 'node:fs';
declare module 'node:path';
declare module 'node:process';
declare module 'node:util';
declare module 'events';
declare module 'postcss-import';
