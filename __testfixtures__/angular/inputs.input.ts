// case: {"options": {"profile": ["angular"]}, "expect": ["title accessor-not-enumerable", "active unknown-companion"]}
import '@angular/compiler';
import { Component, HostBinding, Input, numberAttribute, provideZonelessChangeDetection } from '@angular/core';
import type { SimpleChanges } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';

@Component({ selector: 'x-card', template: '{{ title }}|{{ label }}|{{ size + 1 }}|{{ unset }}|{{ changed }}' })
class Card {
  @Input({ required: true }) title!: string;
  @Input('caption') label?: string;
  @Input({ transform: numberAttribute }) size = 0;
  @Input() unset = 'default';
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
