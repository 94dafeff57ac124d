export { default } from 'events';
