import 'knockon/ssr/client';
import 'knockon/elements';
import './order-total.js';
