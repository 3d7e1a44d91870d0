import { find, grouped } from "./dom.js";

export type Filters = Readonly<Partial<Record<string, string>>>;

export interface ListSource<Item> {
  readonly pageSize: number;
  readonly items: readonly Item[];
  matcher(filters: Filters): (item: Item) => boolean;
  render(item: Item): HTMLElement;
}

/** A section's filters, items and pager. Only one page is ever in the document, however long the list is. */
export class PagedList<Item> {
  private readonly form: HTMLFormElement;
  private readonly status: HTMLElement;
  private readonly pageField: HTMLInputElement;
  private matches: readonly Item[] = [];
  private page = 1;

  constructor(
    private readonly section: HTMLElement,
    private readonly source: ListSource<Item>,
  ) {
    this.form = find(section, "form");
    this.status = find(section, "[role=status]");
    this.pageField = find(section, ".pager input");
    this.form.addEventListener("input", () => this.filter());
    this.form.addEventListener("submit", (event) => event.preventDefault());
    // The fields are only cleared once this event is over.
    this.form.addEventListener("reset", () => setTimeout(() => this.filter()));
    this.pageField.addEventListener("change", () => this.turnTo(Math.trunc(this.pageField.valueAsNumber) || 1));
    for (const button of section.querySelectorAll<HTMLElement>("[data-step]")) {
      button.addEventListener("click", () => this.turnTo(this.page + Number(button.dataset.step)));
    }
    this.filter();
  }

  /** Sets these filters, and clears the others. */
  showOnly(filters: Filters): void {
    for (const field of this.form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")) {
      field.value = filters[field.name] ?? "";
    }
    this.filter();
  }

  private filter(): void {
    const filters = Object.fromEntries(Array.from(new FormData(this.form), ([name, value]) => [name, String(value)]));
    this.matches = this.source.items.filter(this.source.matcher(filters));
    this.show(1);
  }

  private turnTo(page: number): void {
    this.show(page);
    this.status.focus({ preventScroll: true });
    this.section.scrollIntoView();
  }

  private show(page: number): void {
    const { section, source, matches } = this;
    const pages = Math.max(1, Math.ceil(matches.length / source.pageSize));
    this.page = Math.min(Math.max(page, 1), pages);
    const first = (this.page - 1) * source.pageSize;
    const shown = matches.slice(first, first + source.pageSize);
    find(section, "[data-items]").replaceChildren(...shown.map((item) => source.render(item)));

    const range = `${grouped(first + 1)}–${grouped(first + shown.length)} of ${grouped(matches.length)}`;
    const total = matches.length < source.items.length ? ` that match, out of ${grouped(source.items.length)}` : "";
    this.status.textContent = shown.length === 0 ? `No ${section.id} to show.` : `Showing ${range}${total}.`;
    this.pageField.value = String(this.page);
    this.pageField.max = String(pages);
    find(section, ".pager").hidden = pages === 1;
    find(section, "[data-pages]").textContent = `of ${grouped(pages)}`;
    find<HTMLButtonElement>(section, "[data-step='-1']").disabled = this.page === 1;
    find<HTMLButtonElement>(section, "[data-step='1']").disabled = this.page === pages;
  }
}
