export { resource, type Fetcher, type Resource } from '../model/resource/resource.js';
