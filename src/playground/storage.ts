// The browser's local storage. A browser may forbid it, or it may be full. What the page stores then lasts until a reload.

export interface StorageItems {
  keys(): string[];
  read(key: string): string | undefined;
  /** Returns whether the browser allowed it. */
  write(key: string, text: string): boolean;
  remove(key: string): void;
}

export const browserStorage: StorageItems = {
  keys: () => ifAllowed(() => Object.keys(localStorage)) ?? [],
  read: (key) => ifAllowed(() => localStorage.getItem(key)) ?? undefined,
  write: (key, text) =>
    ifAllowed(() => {
      localStorage.setItem(key, text);
      return true;
    }) ?? false,
  remove: (key) => ifAllowed(() => localStorage.removeItem(key)),
};

function ifAllowed<Result>(useStorage: () => Result): Result | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}
