export type { Errand } from './errand';
export { sendPrompt } from './send';
