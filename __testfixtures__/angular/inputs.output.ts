// case: {"options": {"profile": ["angular"]}, "expect": ["title accessor-not-enumerable", "active unknown-companion"]}
import '@angular/compiler';
import { Component, HostBinding, Input, numberAttribute, provideZonelessChangeDetection } from '@angular/core';
import type { SimpleChanges } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';

@Component({ selector: 'x-card', template: '{{ title }}|{{ label }}|{{ size + 1 }}|{{ unset }}|{{ changed }}' })
class Card {
  private _title!: string;

  get title(): string {
    return this._title;
  }

  @Input({ required: true })
  set title(value: string) {
    this._title = value;
  }

  private _label?: string;

  get label(): string | undefined {
    return this._label;
  }

  @Input('caption')
  set label(value: string | undefined) {
    this._label = value;
  }

  private _size = 0;

  get size(): number {
    return this._size;
  }

  @Input({ transform: numberAttribute })
  set size(value: number) {
    this._size = value;
  }

  private _unset = 'default';

  get unset(): string {
    return this._unset;
  }

  @Input()
  set unset(value: string) {
    this._unset = value;
  }

  @Input() @HostBinding('class.active') active = false;
  changed = '';

  ngOnChanges(changes: SimpleChanges) {
    this.changed = Object.keys(changes).join();
  }
}

@Component({ selector: 'x-app', imports: [Card], template: `<x-card [title]="'a'" caption="b" size="2" [active]="true" />` })
class App {}

const providers = [provideZonelessChangeDetection(), provideServerRendering()];
const bootstrap = (context: BootstrapContext) => bootstrapApplication(App, { providers }, context);
renderApplication(bootstrap, { document: '<x-app></x-app>' }).then((html) => console.log(html.match(/<x-card.*<\/x-card>/)?.[0]));
