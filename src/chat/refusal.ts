import { UserError } from '../base/errors.ts';
import type { Button, Inline } from './reply.ts';

/** A UserError that says more than a string can, such as a channel's name. */
export class Refusal extends UserError {
  readonly inlines: Inline[];
  readonly buttons: Button[];

  constructor(inlines: Inline[], buttons: Button[] = []) {
    super(inlines.map((inline) => (typeof inline === 'string' ? inline : inline.text)).join(''));
    this.inlines = inlines;
    this.buttons = buttons;
  }
}
