export { itemJson, planJson, problemJson } from '../guidance/json';
