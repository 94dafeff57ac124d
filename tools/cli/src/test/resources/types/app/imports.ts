/// <reference types="svelte" />
/// <reference types="vite/client" />
import './app.css';
import classes from './card.module.css';
import logo from './logo.svg';
import text from './notes.md?raw';
import Job from './job?worker';
import { price } from '$lib/prices';
import Loose from '../svelte/Loose.svelte';

export const all: string[] = [classes.card, logo, text, import.meta.env.MODE, import.meta.env.VITE_KEY];
export const pages: Record<string, () => Promise<unknown>> = import.meta.glob('./*.svelte');
export const eager: Record<string, number> = import.meta.glob<number>('./*.js', { eager: true });
new Job().terminate();
import.meta.hot?.accept();
export const size: number = logo; // ts2322
export const mode: string = import.meta.env.DEV; // ts2322
export const label: string = price; // ts2322
export const component: number = Loose; // ts2322
