export { default } from 'react-lite';
