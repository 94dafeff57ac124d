// What the bundler gives an app. The modules of plain assets are added from its own list.

interface ImportMetaEnv {
  [name: string]: any;
  BASE_URL: string;
  MODE: string;
  DEV: boolean;
  PROD: boolean;
  SSR: boolean;
}

declare namespace $$L {
  interface GlobOptions<Eager extends boolean> {
    eager?: Eager;
    import?: string;
    query?: string | Record<string, string | number | boolean>;
    base?: string;
    caseSensitive?: boolean;
    exhaustive?: boolean;
  }
  interface Glob {
    <Module = unknown>(patterns: string | string[], options: GlobOptions<true> & { eager: true }): Record<string, Module>;
    <Module = unknown>(patterns: string | string[], options?: GlobOptions<false>): Record<string, () => Promise<Module>>;
  }
  type Updated = Record<string, any> | undefined;
  interface Hot {
    readonly data: any;
    accept(callback?: (module: Updated) => void): void;
    accept(specifier: string, callback?: (module: Updated) => void): void;
    accept(specifiers: readonly string[], callback?: (modules: Updated[]) => void): void;
    dispose(callback: (data: any) => void): void;
    prune(callback: (data: any) => void): void;
    invalidate(message?: string): void;
    on(event: string, listener: (payload: any) => void): void;
    off(event: string, listener: (payload: any) => void): void;
    send(event: string, data?: unknown): void;
    decline(): void;
  }
}

interface ImportMeta {
  readonly env: ImportMetaEnv;
  readonly hot?: $$L.Hot;
  glob: $$L.Glob;
}

declare module '*?worker' {
  const worker: new (options?: { name?: string }) => Worker;
  export default worker;
}

declare module '*?worker&inline' {
  const worker: new (options?: { name?: string }) => Worker;
  export default worker;
}

declare module '*?sharedworker' {
  const worker: new (options?: { name?: string }) => SharedWorker;
  export default worker;
}

declare module '*.wasm?init' {
  const instantiate: (imports?: WebAssembly.Imports) => Promise<WebAssembly.Instance>;
  export default instantiate;
}

declare module '*.wasm';
