import { mount } from 'svelte';
import App from './App.svelte';
import './tour.css';

mount(App, { target: document.body });
