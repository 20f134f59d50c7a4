export { default } from 'anujs';
