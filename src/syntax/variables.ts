/** What a script has said of a substitution variable. Only DEFINE gives a value that is known before it runs. */
export type Variable =
  { readonly setBy: "DEFINE"; readonly value: string } | { readonly setBy: "ACCEPT" | "ARGUMENT" | "COLUMN" };

interface Change {
  readonly version: number;
  readonly variable: Variable | undefined;
}

interface History {
  readonly changesByName: Map<string, Change[]>;
  latestVersion: number;
}

/**
 * The substitution variables at one place in a script. Each snapshot is a version of one history that only grows,
 * so a script of many DEFINEs copies nothing.
 */
export class Variables {
  static readonly NONE = new Variables({ changesByName: new Map(), latestVersion: 0 }, 0);

  private constructor(
    private readonly history: History,
    private readonly version: number,
  ) {}

  /** Names match in any letter case. */
  get(name: string): Variable | undefined {
    const changes = this.history.changesByName.get(name.toUpperCase()) ?? [];
    let low = 0;
    let high = changes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((changes[middle] as Change).version <= this.version) low = middle + 1;
      else high = middle;
    }
    return changes[low - 1]?.variable;
  }

  /** A snapshot in which the name is set, or is undefined again. This one does not change. */
  with(name: string, variable: Variable | undefined): Variables {
    const canExtend = this.version > 0 && this.version === this.history.latestVersion;
    const history = canExtend ? this.history : this.branch();
    const key = name.toUpperCase();
    const changes = history.changesByName.get(key) ?? [];
    changes.push({ version: ++history.latestVersion, variable });
    history.changesByName.set(key, changes);
    return new Variables(history, history.latestVersion);
  }

  private branch(): History {
    const changesByName = new Map<string, Change[]>();
    for (const name of this.history.changesByName.keys()) {
      changesByName.set(name, [{ version: this.version, variable: this.get(name) }]);
    }
    return { changesByName, latestVersion: this.version };
  }
}
