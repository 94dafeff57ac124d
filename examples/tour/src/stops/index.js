import AsyncDerived from './AsyncDerived.svelte';
import asyncDerivedSource from './AsyncDerived.svelte?raw';
import AsyncEffect from './AsyncEffect.svelte';
import asyncEffectSource from './AsyncEffect.svelte?raw';
import Derived from './Derived.svelte';
import derivedSource from './Derived.svelte?raw';
import Finally from './Finally.svelte';
import finallySource from './Finally.svelte?raw';
import Forward from './Forward.svelte';
import forwardSource from './Forward.svelte?raw';
import Inspect from './Inspect.svelte';
import inspectSource from './Inspect.svelte?raw';
import Loops from './Loops.svelte';
import loopsSource from './Loops.svelte?raw';
import Props from './Props.svelte';
import propsSource from './Props.svelte?raw';
import Range from './Range.svelte';
import rangeSource from './Range.svelte?raw';
import Switch from './Switch.svelte';
import switchSource from './Switch.svelte?raw';
import With from './With.svelte';
import withSource from './With.svelte?raw';

export const stops = [
  {
    id: 'range',
    title: '{#range}',
    summary: 'Count up or down, in steps, or through letters.',
    Demo: Range,
    source: rangeSource,
  },
  {
    id: 'loops',
    title: '{#for}',
    summary: 'Loop over an object’s keys and values, or over any iterable.',
    Demo: Loops,
    source: loopsSource,
  },
  {
    id: 'with',
    title: '{#with}',
    summary: 'Name a value, keep state or subscribe to a store, right where it is used.',
    Demo: With,
    source: withSource,
  },
  {
    id: 'switch',
    title: '{#switch}',
    summary: 'Show the one branch whose case matches a value.',
    Demo: Switch,
    source: switchSource,
  },
  {
    id: 'finally',
    title: '{:finally}',
    summary: 'Show something once a promise has settled, either way.',
    Demo: Finally,
    source: finallySource,
  },
  {
    id: 'this',
    title: 'this',
    summary: 'In markup, this is every prop that the parent passed.',
    Demo: Forward,
    source: forwardSource,
    props: { title: 'Name', placeholder: 'Type here', maxlength: 20 },
  },
  {
    id: 'prop',
    title: '$prop',
    summary: 'Declare props one at a time, each with its default.',
    Demo: Props,
    source: propsSource,
    props: { class: 'on', title: 'From the rest' },
  },
  {
    id: 'derived',
    title: '$derived.fn',
    summary: 'Derive from the previous value, or say when two values are equal.',
    Demo: Derived,
    source: derivedSource,
  },
  {
    id: 'derived-async',
    title: '$derived.async',
    summary: 'Derive a value with a function that awaits.',
    Demo: AsyncDerived,
    source: asyncDerivedSource,
  },
  {
    id: 'effect-async',
    title: '$effect.async',
    summary: 'Run an effect that awaits, and that stops when it is out of date.',
    Demo: AsyncEffect,
    source: asyncEffectSource,
  },
  {
    id: 'inspect',
    title: '$inspect()',
    summary: 'Watch all of a component’s state, or any expression, in the console.',
    Demo: Inspect,
    source: inspectSource,
  },
];
