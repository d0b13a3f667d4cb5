import { computed, signal, type ReadonlySignal } from "@preact/signals-core";

/**
 * Everything that a key or the command box can do, with its keys. "Mod" is Ctrl, or Cmd on a Mac, and a space
 * separates keys that are pressed one after the other. The help dialog is drawn from this table.
 */
export const COMMANDS = {
  general: {
    addTask: ["q", "a"],
    palette: ["Mod+k"],
    search: ["/"],
    undo: ["Mod+z"],
    redo: ["Mod+Shift+z", "Mod+y"],
    addList: ["n l"],
    addSection: ["n s"],
    addFilter: ["n f"],
    switchLayout: ["b"],
    clearCompleted: [],
    import: [],
    help: ["?"],
  },
  goTo: {
    inbox: ["g i"],
    today: ["g t"],
    upcoming: ["g u"],
    calendar: ["g c"],
    all: ["g a"],
    assigned: ["g m"],
    statistics: ["g s"],
    trash: ["g d"],
    settings: ["g p"],
  },
  inList: {
    next: ["j", "ArrowDown"],
    previous: ["k", "ArrowUp"],
    expand: ["ArrowRight"],
    collapse: ["ArrowLeft"],
    select: ["x"],
    selectNext: ["Shift+ArrowDown"],
    selectPrevious: ["Shift+ArrowUp"],
    selectAll: ["Mod+a"],
    selectNone: ["Escape"],
  },
  onTasks: {
    complete: ["c"],
    edit: ["e"],
    due: ["d"],
    repeat: ["r"],
    priority: ["p"],
    tags: ["t"],
    move: ["m"],
    assignee: ["u"],
    moveUp: ["Alt+ArrowUp"],
    moveDown: ["Alt+ArrowDown"],
    nest: ["]"],
    unnest: ["["],
    delete: ["Delete", "Backspace"],
  },
} as const;

export type CommandGroup = keyof typeof COMMANDS;
export type CommandName = { [Group in CommandGroup]: keyof (typeof COMMANDS)[Group] }[CommandGroup];
export type Handlers = Partial<Record<CommandName, () => void>>;

export const KEYS = Object.assign({}, ...Object.values(COMMANDS)) as Readonly<
  Record<CommandName, readonly string[]>
>;

/** Where the screens that are open offer what they can do just now. */
export class Commands {
  readonly #offers = signal<readonly (() => Handlers)[]>([]);
  readonly available: ReadonlySignal<Handlers> = computed(
    () => Object.assign({}, ...this.#offers.value.map((offer) => offer())) as Handlers,
  );
  /** The first key of a sequence. */
  #prefix = "";

  /** The function may read signals, so that what is on offer follows them. */
  offer(handlers: () => Handlers, until: AbortSignal): void {
    this.#offers.value = [...this.#offers.peek(), handlers];
    until.addEventListener(
      "abort",
      () => (this.#offers.value = this.#offers.peek().filter((each) => each !== handlers)),
    );
  }

  /** Tells whether the command was on offer. */
  run(name: CommandName): boolean {
    const handler = this.available.peek()[name];
    handler?.();
    return handler !== undefined;
  }

  /** Takes a key, written as in the table, and tells whether it meant something. */
  press(key: string): boolean {
    const typed = this.#prefix + key;
    const bindings = Object.entries(KEYS) as [CommandName, readonly string[]][];
    this.#prefix = bindings.some(([, keys]) => keys.some((each) => each.startsWith(`${typed} `)))
      ? `${typed} `
      : "";
    return this.#prefix !== "" || bindings.some(([name, keys]) => keys.includes(typed) && this.run(name));
  }
}
