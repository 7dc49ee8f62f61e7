// case: {"fragment": true}
import { Input } from '@angular/core';

export class Card {
  @Input() title!: string;
}
