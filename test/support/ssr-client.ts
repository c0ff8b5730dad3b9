import '../../adapters/ssr/client.js';
