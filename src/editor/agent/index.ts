export { sendPrompt, type Errand } from './send';
