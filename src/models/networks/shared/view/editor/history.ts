import type { Converted } from '../../conversions';

const MAX_STEPS = 200;

/** The networks that the editor has shown, whoever changed them: a slider, a grid or the drawing. */
export class History {
  private past: Converted[] = [];
  private future: Converted[] = [];
  private present?: Converted;
  private unit?: string;
  /** The next change is part of the same step as the last. */
  private continuing = false;
  /** The model that the editor is on its way to, which may write the same parameters in another order. */
  private awaited?: string;

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Whatever changes next is a step of its own. */
  endStep(): void {
    this.continuing = false;
  }

  /** Takes note of what is shown. Steps in another unit of time, or of another model's page, are forgotten. */
  see(shown: Converted, unit: string): void {
    const { present, awaited } = this;
    this.present = shown;
    if (awaited === shown.model) this.awaited = undefined;
    else if (present?.model !== shown.model || unit !== this.unit) [this.past, this.future] = [[], []];
    else if (JSON.stringify(present.params) !== JSON.stringify(shown.params)) {
      if (!this.continuing) this.push(present);
      this.continuing = true;
    }
    this.unit = unit;
  }

  /** A step that goes on in another model. */
  become(next: Converted): void {
    if (this.present) this.push(this.present);
    this.goTo(next);
  }

  undo(): Converted | undefined {
    return this.travel(this.past, this.future);
  }

  redo(): Converted | undefined {
    return this.travel(this.future, this.past);
  }

  private push(step: Converted): void {
    this.past = [...this.past.slice(1 - MAX_STEPS), step];
    this.future = [];
  }

  private goTo(next: Converted): void {
    if (next.model !== this.present?.model) this.awaited = next.model;
    this.present = next;
    this.continuing = false;
  }

  private travel(from: Converted[], to: Converted[]): Converted | undefined {
    const next = this.awaited ? undefined : from.pop();
    if (!next || !this.present) return undefined;
    to.push(this.present);
    this.goTo(next);
    return next;
  }
}
