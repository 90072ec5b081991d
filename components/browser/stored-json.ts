type Area = "localStorage" | "sessionStorage";

// Storage can be switched off or full. What is kept here is a convenience or a spare copy, so the page goes on without.

export function loadStored<Value extends object>(area: Area, key: string): Partial<Value> {
  try {
    return { ...(JSON.parse(window[area].getItem(key) ?? "{}") as Partial<Value>) };
  } catch {
    return {};
  }
}

export function store(area: Area, key: string, value: object): void {
  try {
    if (Object.keys(value).length > 0) window[area].setItem(key, JSON.stringify(value));
    else window[area].removeItem(key);
  } catch {
    return;
  }
}

export function storedKeys(area: Area): string[] {
  try {
    return Object.keys(window[area]);
  } catch {
    return [];
  }
}
